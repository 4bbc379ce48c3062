#include "page/publication.h"

#include <type_traits>

#include "packed/packed.h"
#include "saved/fields.h"

namespace bspwalk::page {
namespace {

/// Lists each record's fields once, for FieldsOut and for FieldsIn.
template <class Fields>
struct PublicationFields {
  static constexpr bool reads = std::is_same_v<Fields, saved::FieldsIn>;
  template <class Value>
  using Ref = std::conditional_t<reads, Value&, const Value&>;

  Fields& io;

  template <class... Values>
  void all(Values&... values) {
    (field(values), ...);
  }
  /// For a value that is stored as a stand-in, of which `restore` makes it again.
  template <class Value, class StandIn, class Restore>
  void as([[maybe_unused]] Value& value, StandIn stand_in, [[maybe_unused]] Restore restore) {
    field(stand_in);
    if constexpr (reads) value = restore(stand_in);
  }

  template <class Value>
  void field(Value& value) {
    using Plain = std::remove_const_t<Value>;
    if constexpr (std::is_floating_point_v<Plain>) {
      io.template number<double>(value);
    } else if constexpr (std::is_integral_v<Plain> || std::is_enum_v<Plain>) {
      io.template number<std::int32_t>(value);
    } else if constexpr (std::is_same_v<Plain, std::string>) {
      io.text(value);
    } else if constexpr (requires { Plain::length(); }) {
      saved::numbers<double>(io, value);
    } else if constexpr (
        requires { value.has_value(); } && !requires { value->curves(); } &&
        !requires { value->normal(); }) {
      io.maybe(value, [&](auto& item) { field(item); });
    } else if constexpr (requires { value.data(); }) {
      io.list(value, [&](auto& item) { field(item); });
    } else {
      record(value);
    }
  }

  template <class Items>
  void as_list(Items& items) {
    as(items, std::vector(items.begin(), items.end()),
       [](const auto& list) { return Items(list.begin(), list.end()); });
  }

  void record(Ref<Box> box) { all(box.low, box.high); }
  void record(Ref<Plane> plane) { all(plane.normal, plane.offset); }
  void record(Ref<View> view) {
    all(view.position, view.focal_point, view.view_angle, view.orthographic, view.up);
  }
  void record(Ref<std::optional<Section>> section) {
    as(section, section ? std::vector{section->point(), section->normal()} : std::vector<Point>(),
       [](const auto& both) {
         return both.empty() ? std::nullopt : std::optional(Section(both[0], both[1]));
       });
  }
  void record(Ref<CutawaySettings> cutaway) {
    all(cutaway.section, cutaway.box, cutaway.xray);
    as_list(cutaway.hidden);
    as_list(cutaway.translucent);
    as_list(cutaway.isolated);
  }
  void record(Ref<light::CivilTime> time) { all(time.day, time.hour, time.offset_minutes); }
  void record(Ref<Site::Location> place) { all(place.latitude, place.longitude); }
  void record(Ref<SunSettings> sun) { all(sun.direction, sun.time, sun.location, sun.north); }
  void record(Ref<Settings> of) {
    all(of.draw.order, of.draw.cull, of.draw.occlusion, of.draw.caps);
    all(of.look.shading, of.look.split_edges, of.look.antialias, of.look.shadows,
        of.look.ambient_occlusion);
    all(of.flight.view, of.flight.scale, of.flight.crashes, of.flight.start);
    all(of.cutaway, of.up_axis, of.metres_per_unit, of.navigation, of.eye_height, of.haze, of.sun,
        of.ground);
  }
  void record(Ref<NamedView> view) {
    all(view.name, view.camera, view.cutaway, view.up_axis, view.navigation, view.sun);
  }
  void record(Ref<Route::Curves> of) { all(of.eyes, of.gazes, of.places, of.length); }
  void record(Ref<std::optional<Route>> route) {
    as(route, route ? std::optional(route->curves()) : std::nullopt,
       [](const auto& curves) { return curves ? std::optional(Route(*curves)) : std::nullopt; });
  }
  void record(Ref<OpenedDoor> door) { all(door.object, door.place); }
  void record(Ref<Passage> leg) { all(leg.kind, leg.route, leg.doors); }
  void record(Ref<FlightMoment> moment) {
    all(moment.view, moment.aircraft.position, moment.aircraft.attitude, moment.kind);
  }
  void record(Ref<SavedFlight> flight) {
    all(flight.log.step_seconds, flight.log.metre);
    as_list(flight.log.moments);
  }
  void record(Ref<Journey> tour) {
    all(tour.stops, tour.timing.glide_seconds, tour.timing.pause_seconds, tour.legs);
    as(tour.flight, tour.flight ? std::optional(*tour.flight) : std::nullopt,
       [](const auto& flight) {
         return flight ? std::make_shared<SavedFlight>(*flight) : nullptr;
       });
  }
  void record(Ref<light::Footing> of) { all(of.subject, of.ground, of.floats, of.reach); }
  void record(Ref<Storey> storey) { all(storey.floor, storey.rooms); }
  void record(Ref<Publication> of) {
    all(of.opening.settings, of.opening.view, of.opening.painted, of.opening.sorted_from,
        of.opening.tour);
    all(of.model.recipe, of.footings, of.storeys, of.views, of.tours);
  }
};

}  // namespace

std::string encode(const Publication& publication) {
  saved::FieldsOut out;
  PublicationFields<saved::FieldsOut>{out}.record(publication);
  out.text(packed::pack(*publication.model.scene, publication.model.tree));
  const Body* aircraft = publication.aircraft.get();
  out.text(aircraft ? packed::pack(aircraft->scene, aircraft->tree) : "");
  return std::move(out.bytes);
}

Publication decode_publication(std::string_view bytes) {
  Publication publication;
  saved::FieldsIn in{bytes};
  PublicationFields<saved::FieldsIn>{in}.record(publication);
  auto scene = std::make_shared<Scene>();
  packed::unpack(in.view(), *scene, publication.model.tree);
  for (Texture& texture : scene->textures) texture.image = Image(texture.image.size);
  publication.model.scene = std::move(scene);
  if (const std::string_view packed = in.view(); !packed.empty()) {
    auto aircraft = std::make_shared<Body>();
    packed::unpack(packed, aircraft->scene, aircraft->tree);
    publication.aircraft = std::move(aircraft);
  }
  return publication;
}

}  // namespace bspwalk::page
