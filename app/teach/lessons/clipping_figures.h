#pragma once

#include "teach/lessons/lesson.h"

// The pictures of the clipping lesson.
namespace bspwalk::clipping {

/// How many visible polygons `draw_nearest` draws.
inline constexpr std::size_t nearest_count = 3;

void draw_polygons(const Exhibit& exhibit, Overlay& overlay);
void draw_meetings(const Exhibit& exhibit, Overlay& overlay);
void draw_walk(const Exhibit& exhibit, Overlay& overlay);
void draw_lists(const Exhibit& exhibit, Overlay& overlay);
void draw_nearest(const Exhibit& exhibit, Overlay& overlay);
void draw_visible(const Exhibit& exhibit, Overlay& overlay);
void draw_lines(const Exhibit& exhibit, Overlay& overlay);

}  // namespace bspwalk::clipping
