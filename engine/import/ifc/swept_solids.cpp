#include "import/ifc/swept_solids.h"

#include <algorithm>
#include <numbers>

#include "import/ifc/curves.h"
#include "import/ifc/points.h"
#include "import/ifc/surfaces.h"
#include "import/ifc/sweeps.h"

namespace bspwalk::ifc {
namespace {

using std::numbers::pi;

/// Calls `make(start, end)` with a solid's profile twice, or with its two if it is tapered.
template <class Make>
Polyhedron with_ends(const Value& solid, const Context& context, Make make) {
  if (solid.type().ends_with("TAPERED")) {
    const auto [start, end] = matched_profiles(solid[0], solid[4], context);
    return make(start, end);
  }
  const Profile profile = profile_of(solid[0], context);
  return make(profile, profile);
}

Polyhedron extrusion(const Value& solid, const Context& context) {
  const Vector offset = direction_or(solid[2], {0, 0, 1}) * solid[3].number();
  return with_ends(solid, context, [&](const Profile& start, const Profile& end) {
    return extrude(start, end, offset, context);
  });
}

Polyhedron revolution(const Value& solid, const Context& context) {
  const glm::dmat4 axis = frame_of(solid[2]);
  const double angle = solid[3] ? context.radians(solid[3]) : 2 * pi;
  return with_ends(solid, context, [&](const Profile& start, const Profile& end) {
    return revolve(start, end, {axis[3], axis[2]}, angle, context);
  });
}

/// The profile's x axis follows a fixed direction, or a surface's normal.
Polyhedron directed_sweep(const Value& solid, const Context& context) {
  const Profile profile = profile_of(solid[0], context);
  const Path path = directrix_of(solid[2], solid[3], solid[4], context);
  const Value guide = basis_of(solid[5], context);
  if (!guide || guide.type() == "IFCDIRECTION" || guide.type() == "IFCPLANE") {
    const Vector fixed =
        guide.type() == "IFCPLANE" ? plane_of(guide).normal : direction_or(guide, Vector(0));
    return sweep(
        profile, path, [&](Point /*anywhere*/) { return fixed; }, context);
  }
  const SurfaceGrid grid = grid_of(guide, path.points, context);
  const auto normal = [&](Point point) {
    return grid.normal_at(grid.place_of(point, std::nullopt, context));
  };
  return sweep(profile, path, normal, context);
}

Polyhedron swept_disk(const Value& solid, const Context& context) {
  Path path = directrix_of(solid[0], solid[3], solid[4], context);
  if (const double radius = solid[5].number_or(0); radius > 0) {
    const double gap = context.gap_tolerance(bounds_of(path.points));
    path.drop_short_chords(gap);
    const bool is_closed = path.is_closed(gap);
    std::vector<FilletedCorner> corners;
    for (const Point point : path.points) corners.push_back({point, radius});
    if (is_closed) corners.pop_back();
    std::vector<Point> points = with_fillets(corners, is_closed, context);
    if (is_closed) points.push_back(points[0]);
    path = Path::through(std::move(points));
  }
  return sweep(disk_profile(solid[1].number(), solid[2].number_or(0), context), path, {}, context);
}

/// Straight from each section to the next.
Polyhedron sectioned_spine(const Value& solid, const Context& context) {
  const std::vector<Value> profiles = solid[1].items();
  const std::vector<Value> places = solid[2].items();
  Polyhedron all;
  for (std::size_t i = 1; i < std::min(profiles.size(), places.size()); ++i) {
    const auto [start, end] = matched_profiles(profiles[i - 1], profiles[i], context);
    const std::array sections{start.transformed_by(frame_of(places[i - 1])),
                              end.transformed_by(frame_of(places[i]))};
    Polyhedron faces = loft(sections, false, context);
    context.spend(4 * faces.size());
    std::ranges::move(faces, std::back_inserter(all));
  }
  return all;
}

Profile rectangle_of(const Value& solid) {
  const double x = solid[1].number();
  const double y = solid[2].number();
  return {{{{{0, 0, 0}, {x, 0, 0}, {x, y, 0}, {0, y, 0}}}}};
}

Polyhedron block(const Value& solid, const Context& context) {
  const Profile base = rectangle_of(solid);
  return extrude(base, base, {0, 0, solid[3].number()}, context);
}

Polyhedron to_apex(const Profile& base, double height, const Context& context) {
  if (base.parts.empty()) return {};
  const Ring& outline = base.parts[0][0];
  const Profile apex{{{Ring(outline.size(), bounds_of(outline).centre() + Vector(0, 0, height))}}};
  return loft(std::array{base, apex}, false, context);
}

Polyhedron pyramid(const Value& solid, const Context& context) {
  return to_apex(rectangle_of(solid), solid[3].number(), context);
}

Polyhedron cone(const Value& solid, const Context& context) {
  return to_apex(disk_profile(solid[2].number(), 0, context), solid[1].number(), context);
}

Polyhedron cylinder(const Value& solid, const Context& context) {
  const Profile base = disk_profile(solid[2].number(), 0, context);
  return extrude(base, base, {0, 0, solid[1].number()}, context);
}

Polyhedron sphere(const Value& solid, const Context& context) {
  const double radius = solid[1].number();
  const Profile half{
      {{elliptic_arc(Point(0), {radius, 0, 0}, {0, 0, radius}, -pi / 2, pi, context).points}}};
  return revolve(half, half, {Point(0), {0, 0, 1}}, 2 * pi, context);
}

struct Kind {
  std::string_view type;
  Polyhedron (*make)(const Value&, const Context&);
  std::optional<int> position;  ///< The attribute that places it.
};

constexpr Kind kinds[]{{"IFCEXTRUDEDAREASOLID", extrusion, 1},
                       {"IFCEXTRUDEDAREASOLIDTAPERED", extrusion, 1},
                       {"IFCSURFACEOFLINEAREXTRUSION", extrusion, 1},
                       {"IFCREVOLVEDAREASOLID", revolution, 1},
                       {"IFCREVOLVEDAREASOLIDTAPERED", revolution, 1},
                       {"IFCSURFACEOFREVOLUTION", revolution, 1},
                       {"IFCSURFACECURVESWEPTAREASOLID", directed_sweep, 1},
                       {"IFCFIXEDREFERENCESWEPTAREASOLID", directed_sweep, 1},
                       {"IFCDIRECTRIXDERIVEDREFERENCESWEPTAREASOLID", directed_sweep, 1},
                       {"IFCSWEPTDISKSOLID", swept_disk},
                       {"IFCSWEPTDISKSOLIDPOLYGONAL", swept_disk},
                       {"IFCSECTIONEDSPINE", sectioned_spine},
                       {"IFCBLOCK", block, 0},
                       {"IFCRECTANGULARPYRAMID", pyramid, 0},
                       {"IFCRIGHTCIRCULARCONE", cone, 0},
                       {"IFCRIGHTCIRCULARCYLINDER", cylinder, 0},
                       {"IFCSPHERE", sphere, 0}};

}  // namespace

Polyhedron swept_solid(const Value& solid, const Context& context) {
  const auto kind = std::ranges::find(kinds, solid.type(), &Kind::type);
  if (kind == std::end(kinds)) throw Unsupported(solid.type());
  Polyhedron faces = kind->make(solid, context);
  if (kind->position) transform(faces, frame_of(solid[*kind->position]));
  return faces;
}

}  // namespace bspwalk::ifc
