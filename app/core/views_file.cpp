#include "core/views_file.h"

#include <fmt/core.h>

#include "base/error.h"
#include "base/file_system.h"
#include "base/user_folders.h"
#include "core/stored_flight.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

constexpr StoredFormat views_format{"bspwalk-views", 4};

bool is_there(const fs::path& path) {
  std::error_code ignored;
  return fs::exists(path, ignored);
}

/// FNV-1a, which unlike std::hash is the same in every release.
std::uint64_t hash_of(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 0x100000001b3;
  return hash;
}

double within(double number, double least, double most, const char* key) {
  if (number >= least && number <= most) return number;
  throw Error(fmt::format("\"{}\" is not from {} to {}", key, least, most));
}

double number_at(const StoredJson& json, const char* key, double standard, double least,
                 double most) {
  return within(json.value(key, standard), least, most, key);
}

Point point_at(const StoredJson& json, const char* key) {
  auto xyz = json.at(key).get<std::vector<double>>();
  if (xyz.size() != 3) throw Error(fmt::format("\"{}\" is not three numbers", key));
  for (const double coordinate : xyz) within(coordinate, -1e30, 1e30, key);
  return {xyz[0], xyz[1], xyz[2]};
}

Axis axis_at(const StoredJson& json, const char* key) {
  if (const auto axis = value_named(axes, json.at(key).get<std::string>())) return *axis;
  throw Error(fmt::format("\"{}\" is not an axis such as +Y", key));
}

Section section_from(const StoredJson& json) {
  if (json.contains("axis") || !json.contains("normal")) {
    return {axis_at(json, "axis"),
            within(json.at("position").get<double>(), -1e30, 1e30, "position")};
  }
  if (point_at(json, "normal") == Vector(0)) throw Error(R"("normal" has no length)");
  return {point_at(json, "point"), point_at(json, "normal")};
}

SunSettings sun_from(const StoredJson& json) {
  if (!json.is_object()) throw Error(R"("sun" is not an object)");
  const auto direction_at = [&](const char* key) -> std::optional<Vector> {
    if (!json.contains(key)) return std::nullopt;
    if (unit_or_zero(point_at(json, key)) == Vector(0))
      throw Error(fmt::format("\"{}\" has no length", key));
    return point_at(json, key);
  };
  SunSettings sun{.direction = direction_at("direction"), .north = direction_at("north")};
  if (json.contains("time")) sun.time = light::parse_time(json["time"].get<std::string>());
  if (json.contains("latitude") || json.contains("longitude")) {
    sun.location = {within(json.at("latitude").get<double>(), -90, 90, "latitude"),
                    within(json.at("longitude").get<double>(), -360, 360, "longitude")};
  }
  return sun;
}

NamedView view_from(const StoredJson& json) {
  NamedView view{.name = json.at("name").get<std::string>(), .stored = json.dump()};
  view.camera = {point_at(json, "position"), point_at(json, "focal_point"),
                 number_at(json, "view_angle", View().view_angle, 1e-4, 179),
                 json.value("orthographic", false)};
  if (!(glm::distance(view.camera.position, view.camera.focal_point) > 0)) {
    throw Error(fmt::format("the view '{}' looks at its own position", view.name));
  }
  if (json.contains("view_up")) view.camera.up = point_at(json, "view_up");
  if (json.contains("up")) view.up_axis = axis_at(json, "up");
  view.navigation = value_named(navigations, json.value("navigation", ""));
  if (json.contains("section")) view.cutaway.section = section_from(json["section"]);
  if (json.contains("box")) {
    const Box box{point_at(json["box"], "low"), point_at(json["box"], "high")};
    if (glm::min(box.low, box.high) != box.low) throw Error(R"("low" is above "high")");
    view.cutaway.box = box;
  }
  if (json.contains("sun")) view.sun = sun_from(json["sun"]);
  view.cutaway.isolated = json.value("isolated", view.cutaway.isolated);
  view.cutaway.xray = number_at(json, "xray", 0, 0, 1);
  view.cutaway.hidden = json.value("hidden", view.cutaway.hidden);
  view.cutaway.translucent = json.value("translucent", view.cutaway.translucent);
  return view;
}

NamedTour tour_from(const StoredJson& json) {
  const TourTiming standard;
  std::shared_ptr<const SavedFlight> flight;
  if (json.contains("flight")) {
    flight = std::make_shared<SavedFlight>(
        SavedFlight{view_from(json["flight"].at("setting")), flight_log_from(json["flight"])});
  }
  return {json.at("name").get<std::string>(),
          json.at("views").get<std::vector<std::string>>(),
          {number_at(json, "glide_seconds", standard.glide_seconds, 0.01, 3600),
           number_at(json, "pause_seconds", standard.pause_seconds, 0, 3600)},
          json.dump(),
          flight};
}

template <class Item>
std::vector<Item> list_at(const StoredJson& json, const char* key,
                          Item (*item_from)(const StoredJson&)) {
  std::vector<Item> items;
  if (!json.contains(key)) return items;
  if (!json[key].is_array()) throw Error(fmt::format("\"{}\" is not a list", key));
  std::set<std::string> names;
  for (const StoredJson& entry : json[key]) {
    const std::string& name = items.emplace_back(item_from(entry)).name;
    if (!names.insert(name).second) throw Error(fmt::format("two {} are named '{}'", key, name));
  }
  return items;
}

ViewBook book_from(const StoredJson& json, const std::vector<NamedView>& cameras) {
  return {list_at(json, "views", view_from), list_at(json, "tours", tour_from), cameras};
}

StoredJson object_from(const std::string& stored) {
  return stored.empty() ? StoredJson::object() : StoredJson::parse(stored);
}

std::array<double, 3> triple(Point point) {
  return {point.x, point.y, point.z};
}

void store_sun(const SunSettings& sun, StoredJson& json) {
  if (json.is_null()) json = StoredJson::object();
  for (const char* key : {"direction", "time", "latitude", "longitude", "north"}) json.erase(key);
  if (sun.direction) json["direction"] = triple(*sun.direction);
  if (sun.time) json["time"] = light::format_time(*sun.time);
  if (sun.location)
    json.update({{"latitude", sun.location->latitude}, {"longitude", sun.location->longitude}});
  if (sun.north) json["north"] = triple(*sun.north);
}

StoredJson json_of(const NamedView& view) {
  StoredJson json = object_from(view.stored);
  json["name"] = view.name;
  json["position"] = triple(view.camera.position);
  json["focal_point"] = triple(view.camera.focal_point);
  json["view_angle"] = view.camera.view_angle;
  json["orthographic"] = view.camera.orthographic;
  json.erase("view_up");
  if (view.camera.up != Vector(0)) json["view_up"] = triple(view.camera.up);
  json.erase("up");
  if (view.up_axis) json["up"] = name_of(axes, *view.up_axis);
  if (view.navigation) json["navigation"] = name_of(navigations, *view.navigation);
  if (const auto& section = view.cutaway.section) {
    StoredJson& stored = json["section"] = json.value("section", StoredJson::object());
    for (const char* key : {"axis", "position", "point", "normal"}) stored.erase(key);
    if (const auto axis = section->axis()) {
      stored.update({{"axis", name_of(axes, *axis)}, {"position", section->position()}});
    } else {
      stored.update({{"point", triple(section->point())}, {"normal", triple(section->normal())}});
    }
  } else {
    json.erase("section");
  }
  if (const auto& box = view.cutaway.box) {
    json["box"]["low"] = triple(box->low);
    json["box"]["high"] = triple(box->high);
  } else {
    json.erase("box");
  }
  json.erase("isolated");
  if (!view.cutaway.isolated.empty()) json["isolated"] = view.cutaway.isolated;
  json["xray"] = view.cutaway.xray;
  json["hidden"] = view.cutaway.hidden;
  json["translucent"] = view.cutaway.translucent;
  if (view.sun) store_sun(*view.sun, json["sun"]);
  return json;
}

int version_needed(const NamedView& view) {
  if (view.sun && (view.sun->direction || view.sun->time)) return 3;
  const CutawaySettings& cutaway = view.cutaway;
  return cutaway.box || !cutaway.isolated.empty() || (cutaway.section && !cutaway.section->axis())
             ? 2
             : 1;
}

StoredJson json_of(const NamedTour& tour) {
  StoredJson json = object_from(tour.stored);
  json["name"] = tour.name;
  json["views"] = tour.stops;
  json["glide_seconds"] = tour.timing.glide_seconds;
  json["pause_seconds"] = tour.timing.pause_seconds;
  if (tour.flight && !json.contains("flight")) {
    json["flight"]["setting"] = json_of(tour.flight->setting);
    store_flight_log(tour.flight->log, json["flight"]);
  }
  return json;
}

template <class Item>
StoredJson json_of(const std::vector<Item>& items) {
  StoredJson list = StoredJson::array();
  for (const Item& item : items) list.push_back(json_of(item));
  return list;
}

}  // namespace

ViewsFile::ViewsFile(const Model& model, const std::string& chosen)
    : path_(chosen), cameras_(cameras_of(*model.scene)) {
  if (!chosen.empty()) return;
  if (const auto recipe = recipe_of(model.source)) {
    path_ = data_folder() / "views" / fmt::format("scene-{}.views.json", *recipe);
    return;
  }
  const fs::path source = fs::absolute(model.source);
  path_ = source.string() + ".views.json";
  if (can_write_in(source.parent_path())) return;
  original_ = path_;
  path_ = data_folder() / "views" /
          fmt::format("{}-{:016x}.views.json", source.filename().string(),
                      hash_of(fs::weakly_canonical(source).string()));
}

const fs::path& ViewsFile::path_to_read() const {
  return !is_there(path_) && is_there(original_) ? original_ : path_;
}

ViewBook ViewsFile::read() const {
  ViewBook book;
  views_format.read(path_to_read(),
                    [&](const StoredJson& json) { book = book_from(json, cameras_); });
  return book;
}

ViewBook ViewsFile::edit(const std::function<void(ViewBook&)>& change) const {
  ViewBook book;
  StoredJson whole;
  views_format.read(path_to_read(), [&](StoredJson& json) {
    book = book_from(json, cameras_);
    whole = std::move(json);
  });
  change(book);
  // So that earlier releases can go on opening a file for as long as they would show it rightly.
  int version = 1;
  for (const NamedView& view : book.views) version = std::max(version, version_needed(view));
  for (const NamedTour& tour : book.tours) version = tour.flight ? 4 : version;
  whole["version"] = version;
  whole["views"] = json_of(book.views);
  whole["tours"] = json_of(book.tours);
  write_stored(path_, whole);
  return book;
}

void apply_named_view(Request& request, const Model& model) {
  if (request.view.empty()) return;
  NamedView view = ViewsFile(model, request.views_file).read().view(request.view);
  CameraFlags& camera = request.camera;
  camera = {camera.position.value_or(view.camera.position),
            camera.focal_point.value_or(view.camera.focal_point),
            camera.view_angle.value_or(view.camera.view_angle),
            camera.orthographic || view.camera.orthographic,
            camera.view_up.value_or(view.camera.up)};
  Settings& settings = request.settings;
  if (!settings.up_axis) settings.up_axis = view.up_axis;
  if (!settings.navigation) settings.navigation = view.navigation;
  settings.cutaway = combined(view.cutaway, settings.cutaway);
  if (view.sun) settings.sun = combined(*view.sun, settings.sun);
}

}  // namespace bspwalk
