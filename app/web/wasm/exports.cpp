// The calls that engine.ts declares. A choice is a place in one of the manifest's lists, or -1.

#include <fmt/format.h>

#include <optional>
#include <string>
#include <utility>

#include "page/page_painter.h"
#include "web/wasm/bridge.h"

namespace bspwalk::page {
namespace {

std::string letter;  ///< On its way in or out.
std::optional<Publication> publication;
std::optional<Visit> visit;
std::optional<PagePainter> painter;
Steering steering;

std::optional<Index> chosen(int place) {
  return place < 0 ? std::nullopt : std::optional<Index>(place);
}

int place_of(std::optional<Index> choice) {
  return choice ? static_cast<int>(*choice) : -1;
}

template <class Table, class Value>
int place_of(const Table& table, Value value) {
  return std::ranges::find(table, value, &Named<Value>::value) - table.begin();
}

std::string camera_json() {
  const Scene& scene = *publication->model.scene;
  const View view = visit->flight() ? visit->flight()->parting_view() : visit->view();
  const Point eye = scene.to_file(view.position);
  const Point focus = scene.to_file(view.focal_point);
  return fmt::format("[{},{},{},{},{},{},{},{},{},{},{}]", eye.x, eye.y, eye.z, focus.x, focus.y,
                     focus.z, view.view_angle, int{view.orthographic}, view.up.x, view.up.y,
                     view.up.z);
}

std::string instruments_json() {
  const FlyCamera* flight = visit->flight();
  if (!flight) return "null";
  const Instruments read = flight->instruments(visit->surroundings());
  return fmt::format(R"({{"speed":{},"heading":{},"height":{},"throttle":{},"crashed":{}}})",
                     read.speed, read.heading, read.height ? fmt::to_string(*read.height) : "null",
                     read.throttle, flight->aircraft().phase == Aircraft::Phase::crashed);
}

std::string frame_json() {
  const DrawCounts counts = painter ? painter->counts() : DrawCounts{};
  return fmt::format(R"({{"drawn":{},"outside":{},"backFacing":{},"hidden":{},"sortMs":{}}})",
                     counts.drawn, counts.outside_frustum, counts.back_facing, counts.occluded,
                     painter ? painter->sort_ms() : 0);
}

}  // namespace

/// Room for the bytes that the next call takes.
PAGE_EXPORT("receive") char* page_receive(std::size_t bytes) {
  letter.resize(bytes);
  return letter.data();
}

PAGE_EXPORT("open") void page_open(int width, int height, bool fits_window) {
  publication = decode_publication(std::exchange(letter, {}));
  visit.emplace(*publication, glm::ivec2(width, height), fits_window);
}

PAGE_EXPORT("texturePixels") const Pixel* page_texture_pixels(Index texture) {
  return publication->model.scene->textures[texture].image.pixels.data();
}

/// Takes the device's name. The samples are where software devices have them, and only those cull.
PAGE_EXPORT("attach")
void page_attach(int samples, bool blends_floats, int side, int layers, int units, float anisotropy,
                 int subpixel_bits) {
  gl::Device device{.name = letter,
                    .is_software = gl::names_software(letter),
                    .is_webgl = true,
                    .blends_floats = blends_floats,
                    .multisamples = {.subpixel_bits = subpixel_bits},
                    .picture_side = side,
                    .texture_side = side,
                    .array_layers = layers,
                    .texture_units = units,
                    .anisotropy = anisotropy};
  if (samples >= 4) {
    device.multisamples.count = 4;
    device.multisamples.offsets = {
        {{0.375F, 0.875F}, {0.875F, 0.625F}, {0.125F, 0.375F}, {0.625F, 0.125F}}};
  }
  gl::adopt_device(std::move(device));
  painter.emplace(*publication);
}

PAGE_EXPORT("detach") void page_detach() {
  painter.reset();
}

PAGE_EXPORT("paint")
void page_paint(int width, int height, Effort effort, float line_scale, bool of_afterimage) {
  painter->paint(*visit, {{width, height}, effort, line_scale, of_afterimage});
  painter->compositor().present({0, 0});
}

PAGE_EXPORT("countPolygons") Index page_count_polygons() {
  return painter->count_polygons();
}

PAGE_EXPORT("status") const char* page_status() {
  const Settings& settings = visit->settings;
  const auto afterimage = visit->afterimage();
  letter = fmt::format(
      R"({{"moving":{},"paused":{},"navigation":{},"view":{},"tour":{},"storey":{},)"
      R"("hasSection":{},"xray":{},)"
      R"("order":{},"cull":{},"splitEdges":{},"painted":{},"flightView":{},"fade":{},)"
      R"("camera":{},"instruments":{},"frame":{}}})",
      visit->is_moving(), visit->is_paused(), place_of(navigations, visit->navigation()),
      place_of(visit->saved_view()), place_of(visit->tour()), place_of(visit->storey()),
      settings.cutaway.section.has_value(), settings.cutaway.xray,
      place_of(orders, settings.draw.order), place_of(cull_modes, settings.draw.cull),
      settings.look.split_edges, place_of(visit->painted),
      place_of(flight_views, settings.flight.view), afterimage ? afterimage->opacity : 0,
      camera_json(), instruments_json(), frame_json());
  return letter.c_str();
}

// These gather the input that `advance` then steers by.

PAGE_EXPORT("hold")
void page_hold(double right, double up, double forward, double pace, bool passes, bool brakes) {
  steering.input.move = {right, up, forward};
  steering.input.pace = pace;
  steering.input.pass_through = passes;
  steering.input.brakes = brakes;
}

PAGE_EXPORT("turn") void page_turn(double x, double y) {
  steering.input.turn += Point2(x, y);
}

PAGE_EXPORT("pan") void page_pan(double x, double y) {
  steering.input.pan += Point2(x, y);
}

PAGE_EXPORT("zoom") void page_zoom(double notches) {
  steering.input.wheel += notches;
}

PAGE_EXPORT("throttle") void page_throttle(double share) {
  steering.input.throttle = share;
}

PAGE_EXPORT("click") void page_click(double x, double y, bool is_double) {
  (is_double ? steering.double_click : steering.click) = Point2(x, y);
}

PAGE_EXPORT("advance") void page_advance(double seconds, int width, int height) {
  steering.seconds = seconds;
  visit->resize({width, height});
  visit->steer(std::exchange(steering, {}));
}

PAGE_EXPORT("navigate") void page_navigate(int mode) {
  visit->navigate(navigations[mode].value);
}

PAGE_EXPORT("goHome") void page_go_home() {
  visit->go_home();
}

PAGE_EXPORT("goTo") void page_go_to(Index view) {
  visit->go_to(view);
}

PAGE_EXPORT("play") void page_play(int tour) {
  tour < 0 ? visit->hand_over() : visit->play(tour);
}

PAGE_EXPORT("arrive") void page_arrive() {
  visit->arrive();
}

PAGE_EXPORT("pause") void page_pause(bool pauses) {
  visit->pause(pauses);
}

PAGE_EXPORT("showStorey") void page_show_storey(int storey) {
  visit->show_storey(chosen(storey));
}

/// As the status has it.
PAGE_EXPORT("setCamera")
void page_set_camera(double x, double y, double z, double to_x, double to_y, double to_z,
                     double angle, double orthographic, double up_x, double up_y, double up_z) {
  const Scene& scene = *publication->model.scene;
  const View view{scene.to_local({x, y, z}),
                  scene.to_local({to_x, to_y, to_z}),
                  angle,
                  orthographic != 0,
                  {up_x, up_y, up_z}};
  if (glm::distance(view.position, view.focal_point) > 0) visit->set_view(view);
}

PAGE_EXPORT("setXray") void page_set_xray(double xray) {
  visit->set_xray(xray);
}

PAGE_EXPORT("setOrder") void page_set_order(int order) {
  visit->settings.draw.order = orders[order].value;
}

PAGE_EXPORT("setCull") void page_set_cull(int cull) {
  visit->settings.draw.cull = cull_modes[cull].value;
}

PAGE_EXPORT("setSplitEdges") void page_set_split_edges(bool shown) {
  visit->settings.look.split_edges = shown;
}

PAGE_EXPORT("setPainted") void page_set_painted(int count) {
  visit->painted = chosen(count);
}

PAGE_EXPORT("setFlightView") void page_set_flight_view(int view) {
  visit->settings.flight.view = flight_views[view].value;
}

}  // namespace bspwalk::page
