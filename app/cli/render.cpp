#include <fmt/core.h>

#include <cmath>

#include "base/file_system.h"
#include "base/files.h"
#include "cli/commands.h"
#include "cli/request_flags.h"
#include "core/camera_flags.h"
#include "core/cell_tint.h"
#include "core/flight.h"
#include "core/journey.h"
#include "core/messages.h"
#include "core/painter.h"
#include "core/views_file.h"
#include "gl/device.h"
#include "gl/headless_context.h"

namespace bspwalk::cli {
namespace {

/// Any may be empty.
struct Outputs {
  std::string picture;
  std::string distances;
  std::string sun_hours;
};

struct TourFlags {
  std::string name;
  std::optional<double> fps;
  std::optional<std::pair<std::uint64_t, std::uint64_t>> range;
};

/// Paints frames of one model into files.
class FrameWriter {
 public:
  FrameWriter(std::shared_ptr<const Model> model, const Request& request,
              const Demonstration& demonstration)
      : model_(std::move(model)),
        resolution_(request.resolution_or_default()),
        demonstration_(demonstration) {
    demonstration.check(*model_);
    if (Painter::needs_gl(request.settings)) context_.emplace();
    if (context_ && is_terminal(stderr)) report("drawing on " + gl::device().name);
    painter_.emplace(prepare_to_paint(model_, request.settings.renderer));
  }

  void place(const Mover& mover) { painter_->set_movers({&mover, 1}); }

  /// The distances take no notice of `afterimage`.
  void write(const View& view, const Settings& settings, const Outputs& outputs,
             const std::optional<Afterimage>& afterimage = {}) {
    check_day(settings, outputs);
    const bool fades = afterimage && !outputs.picture.empty();
    const Image over = fades ? picture_of(*afterimage, settings) : Image();
    if (demonstration_.is_asked_for()) {
      painter_->set_excerpt(
          Excerpt{demonstration_.painted, demonstration_.frozen_view(*model_->scene, view), true});
    }
    if (!outputs.picture.empty()) {
      painter_->paint_still(view, settings, resolution_);
    } else if (!outputs.distances.empty()) {
      painter_->paint(view, settings.plainly_lit(), resolution_);
    }
    if (painter_->shortfall() != shortfall_) warn(shortfall_ = painter_->shortfall());
    if (!outputs.picture.empty()) {
      Image picture = painter_->picture();
      if (demonstration_.node) {
        picture = CellTint::of_node(TreeIndex(model_->tree), *demonstration_.node)
                      .applied_to(std::move(picture), painter_->distances(), painter_->frustum());
      }
      if (fades) picture = blended(std::move(picture), over, afterimage->opacity);
      write_file(outputs.picture, encode_png(picture));
    }
    if (!outputs.distances.empty()) {
      write_file(outputs.distances, encode_pfm(resolution_, painter_->distances_from_eye()));
    }
    if (!outputs.sun_hours.empty()) write_sun_hours(view, settings, outputs);
  }

 private:
  static void check_day(const Settings& settings, const Outputs& outputs) {
    if (!settings.sun.time &&
        (settings.look.shading == Shading::sun_hours || !outputs.sun_hours.empty())) {
      throw UsageError("hours of sun need a day: give --time, such as 2027-06-21T12:00+01:00");
    }
  }

  void write_sun_hours(const View& view, Settings settings, const Outputs& outputs) {
    if (outputs.picture.empty() || settings.look.shading != Shading::sun_hours) {
      settings.look.shading = Shading::sun_hours;
      painter_->paint_still(view, settings, resolution_);
    }
    write_file(outputs.sun_hours, encode_pfm(resolution_, painter_->sun_hours()));
  }

  Image picture_of(const Afterimage& afterimage, Settings settings) {
    settings.cutaway = afterimage.cutaway;
    settings.sun = afterimage.sun;
    painter_->paint_still(afterimage.view, settings, resolution_);
    return painter_->picture();
  }

  std::shared_ptr<const Model> model_;
  glm::ivec2 resolution_;
  Demonstration demonstration_;
  std::string shortfall_;
  std::optional<gl::HeadlessContext> context_;
  std::optional<Painter> painter_;
};

void add_tour_flags(Flags& flags, TourFlags& tour) {
  flags.add_text("--tour", "NAME", "Write a saved tour, as FILE-0000.png and on", tour.name);
  flags.add_number("--fps", "The tour's frames a second (30)", tour.fps, 0.01, 1000);
  flags.add("--frame-range", "FIRST,LAST", "Only these of its frames, counted from 0",
            [&tour](const std::string& text) {
              const std::size_t comma = text.find(',');
              if (comma == std::string::npos) throw UsageError("'" + text + "' is not FIRST,LAST");
              constexpr std::uint64_t most = 1'000'000'000;
              const auto first = Flags::parse_integer(text.substr(0, comma), 0, most);
              tour.range = {first, Flags::parse_integer(text.substr(comma + 1), first, most)};
            });
}

void check_tour_flags(const TourFlags& tour, const Request& request) {
  if (tour.name.empty()) {
    if (tour.fps || tour.range) throw UsageError("--fps and --frame-range need --tour");
  } else if (!request.view.empty() || request.dolls_house || request.camera != CameraFlags()) {
    throw UsageError(
        "--tour moves the camera, so it takes no --view, --dolls-house or --camera flags");
  }
}

std::string numbered(const std::string& path, std::uint64_t frame) {
  if (path.empty()) return path;
  const std::size_t stem = path.size() - extension_of(path).size();
  return fmt::format("{}-{:04}{}", path.substr(0, stem), frame, path.substr(stem));
}

void render_tour(Request& request, const TourFlags& tour, const Outputs& outputs,
                 const Demonstration& demonstration) {
  const auto model = load_and_build(request);
  const ViewBook book = ViewsFile(*model, request.views_file).read();
  const NamedTour& chosen = *find_named(book.tours, tour.name);
  Journey journey = Journey::of(chosen, book);
  for (NamedView& stop : journey.stops) {
    stop.cutaway = combined(stop.cutaway, request.settings.cutaway);
    if (stop.sun) stop.sun = combined(*stop.sun, request.settings.sun);
  }
  journey.fill_in_suns(request.settings.sun);
  const double fps = tour.fps.value_or(30);
  const auto end = static_cast<std::uint64_t>(std::ceil(journey.duration() * fps - 1e-6));
  const std::uint64_t first = tour.range ? tour.range->first : 0;
  const std::uint64_t last = tour.range ? std::min(tour.range->second, end) : end;
  if (first > end) throw UsageError(fmt::format("--frame-range: the last frame is {}", end));

  Settings settings = request.settings;
  if (!settings.up_axis) settings.up_axis = journey.stops.front().up_axis;
  settings.has_flight_at_hand = journey.flight != nullptr;
  const auto aircraft = journey.flight ? build_aircraft() : nullptr;
  const World world = settings.world_of(*model->scene);
  FrameWriter writer(model, request, demonstration);
  for (std::uint64_t frame = first; frame <= last; ++frame) {
    const double seconds = static_cast<double>(frame) / fps;
    while (!journey.has_all_legs() && journey.seconds_ready() < seconds) {
      journey.legs.push_back(journey.find_next_leg(*model, settings, Progress()));
    }
    const Shot shot = journey.at(seconds, *model->scene, world);
    settings.cutaway = shot.cutaway;
    settings.sun = shot.sun;
    if (shot.flight)
      writer.place(aircraft_mover(aircraft, *shot.flight, journey.flight->log.metre));
    writer.write(shot.view, settings,
                 {numbered(outputs.picture, frame), numbered(outputs.distances, frame),
                  numbered(outputs.sun_hours, frame)},
                 shot.afterimage);
    report(fmt::format("frame {} ({} of {})", frame, frame - first + 1, last - first + 1));
  }
}

}  // namespace

void render(Flags& flags, Arguments arguments) {
  Request request;
  Outputs outputs;
  TourFlags tour;
  Demonstration demonstration;
  flags.add_text("--output", "FILE.png", "The picture", outputs.picture);
  flags.add_text("--distance", "FILE.pfm", "Each pixel's distance from the eye", outputs.distances);
  flags.add_text("--sun-hours", "FILE.pfm", "Its hours of direct sun on the day of --time",
                 outputs.sun_hours);
  add_tour_flags(flags, tour);
  add_demonstration_flags(flags, demonstration);
  add_request_flags(flags, request);
  if (!flags.parse(arguments)) return;
  if (outputs.picture.empty() && outputs.distances.empty() && outputs.sun_hours.empty()) {
    throw UsageError("render needs --output FILE.png, --distance FILE.pfm or --sun-hours FILE.pfm");
  }
  if (!outputs.picture.empty()) check_output("--output", outputs.picture, {".png"});
  if (!outputs.distances.empty()) check_output("--distance", outputs.distances, {".pfm"});
  if (!outputs.sun_hours.empty()) check_output("--sun-hours", outputs.sun_hours, {".pfm"});
  check_tour_flags(tour, request);
  if (!tour.name.empty()) return render_tour(request, tour, outputs, demonstration);

  const auto model = load_and_build(request);
  if (request.settings.sun.location && !request.settings.sun.time)
    warn("a location moves the sun only with --time");
  const View view =
      requested_view(*model, request.settings, request.camera, request.resolution_or_default())
          .view;
  FrameWriter(model, request, demonstration).write(view, request.settings, outputs);
}

}  // namespace bspwalk::cli
