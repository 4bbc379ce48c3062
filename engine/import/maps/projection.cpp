#include "import/maps/projection.h"

#include <proj.h>

#include <cmath>

#include "import/readers/encoding.h"

namespace bspwalk::maps {
namespace {

using ProjObject = std::shared_ptr<PJ>;

ProjObject owned(PJ* object) {
  return {object, proj_destroy};
}

/// Without its heights, or the shift of datum that it is bound to.
ProjObject horizontal_part(PJ_CONTEXT* context, ProjObject crs) {
  while (crs) {
    const PJ_TYPE type = proj_get_type(crs.get());
    if (type != PJ_TYPE_COMPOUND_CRS && type != PJ_TYPE_BOUND_CRS) break;
    crs = owned(type == PJ_TYPE_BOUND_CRS ? proj_get_source_crs(context, crs.get())
                                          : proj_crs_get_sub_crs(context, crs.get(), 0));
  }
  return crs;
}

}  // namespace

ProjContext make_proj_context() {
  ProjContext context(proj_context_create(), proj_context_destroy);
  if (!context) throw std::bad_alloc();
  proj_log_func(context.get(), nullptr, [](void*, int, const char*) {});
  proj_context_set_enable_network(context.get(), 0);
  return context;
}

std::optional<Projection> projection_defined_by(const std::string& definition) {
  const ProjContext holder = make_proj_context();
  PJ_CONTEXT* const context = holder.get();
  const ProjObject crs = horizontal_part(context, owned(proj_create(context, definition.c_str())));
  if (!crs || !proj_is_crs(crs.get())) return std::nullopt;
  const char* name = proj_get_name(crs.get());
  const bool is_named = name && std::string_view(name) != "unknown";
  const PJ_TYPE type = proj_get_type(crs.get());
  Projection projection{definition, to_utf8(is_named ? name : definition),
                        type == PJ_TYPE_GEOGRAPHIC_2D_CRS || type == PJ_TYPE_GEOGRAPHIC_3D_CRS};
  const ProjObject axes = owned(proj_crs_get_coordinate_system(context, crs.get()));
  if (axes && !projection.is_in_degrees) {
    proj_cs_get_axis_info(context, axes.get(), 0, nullptr, nullptr, nullptr,
                          &projection.metres_per_unit, nullptr, nullptr, nullptr);
  }
  if (const ProjObject ellipsoid = owned(proj_get_ellipsoid(context, crs.get()))) {
    proj_ellipsoid_get_parameters(context, ellipsoid.get(), &projection.equatorial_radius,
                                  &projection.polar_radius, nullptr, nullptr);
  }
  const bool has_unit = projection.metres_per_unit > 1e-6 && projection.metres_per_unit < 1e6;
  return has_unit ? std::optional(projection) : std::nullopt;
}

Projection plain_degrees() {
  return {"EPSG:4326", "WGS 84", true};
}

Reprojection::Reprojection(const Projection& from, const Projection& to)
    : is_identity_(!from.is_known() || !to.is_known() || from.definition == to.definition) {
  if (is_identity_) return;
  const ProjObject operation = owned(proj_create_crs_to_crs(context_.get(), from.definition.c_str(),
                                                            to.definition.c_str(), nullptr));
  // Maps have east first, whatever order the authority gives.
  if (operation)
    operation_ = owned(proj_normalize_for_visualization(context_.get(), operation.get()));
}

Point2 Reprojection::carry(Point2 point, bool is_forward) const {
  if (is_identity_) return point;
  if (!operation_) return Point2(HUGE_VAL);
  const PJ_COORD carried = proj_trans(operation_.get(), is_forward ? PJ_FWD : PJ_INV,
                                      proj_coord(point.x, point.y, 0, HUGE_VAL));
  return {carried.xy.x, carried.xy.y};
}

}  // namespace bspwalk::maps
