#pragma once

#include <string_view>

/// Files as version 1 of each format has them. Every later release must open them: never edit
/// these, but add the next version's below.
namespace bspwalk::testing {

inline constexpr std::string_view views_version_1 = R"({
  "format": "bspwalk-views",
  "version": 1,
  "client": "an unknown key",
  "views": [
    {"name": "Front", "position": [0, 0, 10], "focal_point": [0, 0, 0], "note": "another"},
    {"name": "Cut", "position": [3, 2, 8], "focal_point": [0, 0, -1], "view_angle": 40,
     "orthographic": true, "up": "+Y", "navigation": "orbit",
     "section": {"axis": "+Z", "position": 0.5},
     "xray": 0.25, "hidden": ["green"], "translucent": ["white"]}
  ],
  "tours": [
    {"name": "Visit", "views": ["Front", "Cut"], "glide_seconds": 1, "pause_seconds": 0.5,
     "music": "a third"}
  ]
})";

inline constexpr std::string_view views_version_3 = R"({
  "format": "bspwalk-views",
  "version": 3,
  "views": [
    {"name": "Morning", "position": [0, 12, 1], "focal_point": [0, 0, 0],
     "sun": {"time": "2027-06-21T08:00+02:00", "latitude": 48, "longitude": 16, "north": [1, 0, 0]}},
    {"name": "Evening", "position": [0, 12, 1], "focal_point": [0, 0, 0],
     "sun": {"time": "2027-06-21T18:00+02:00", "latitude": 48, "longitude": 16, "north": [1, 0, 0]}},
    {"name": "Placed", "position": [0, 12, 1], "focal_point": [0, 0, 0],
     "sun": {"direction": [1, 2, 3], "cloud": "an unknown key"}},
    {"name": "Any", "position": [0, 12, 1], "focal_point": [0, 0, 0]}
  ],
  "tours": [{"name": "Day", "views": ["Morning", "Evening"], "glide_seconds": 2, "pause_seconds": 0}]
})";

inline constexpr std::string_view views_version_4 = R"({
  "format": "bspwalk-views",
  "version": 4,
  "views": [],
  "tours": [
    {"name": "Pass", "views": [], "glide_seconds": 4, "pause_seconds": 1,
     "flight": {
       "setting": {"name": "Pass", "position": [0, 0, 10], "focal_point": [0, 0, 0], "hidden": ["red"]},
       "step_seconds": 0.5, "metre": 0.1, "pilot": "an unknown key",
       "moments": ["chase 0 0 10 0 0 0 0 1 0 60 0 0 8 1 0 0 0",
                   "chase 0 0 9 0 0 -1 0 1 0 60 0 0 7 1 0 0 0",
                   "cockpit 0 0 6 0 0 -4 0 1 0 50 0 0 6 1 0 0 0"]}}
  ]
})";

inline constexpr std::string_view settings_version_1 = R"({
  "format": "bspwalk-settings",
  "version": 1,
  "colour": "an unknown key",
  "window_size": [640, 480],
  "panel_shown": false,
  "plan_shown": false,
  "open_sections": {"Statistics": false},
  "recent_files": ["/models/earlier.glb"]
})";

}  // namespace bspwalk::testing
