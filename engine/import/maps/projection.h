// Coordinate reference systems, through PROJ. It is never let on the network.

#pragma once

#include <memory>
#include <optional>
#include <string>

#include "geometry/point.h"

struct pj_ctx;
struct PJconsts;

namespace bspwalk::maps {

/// What a map's x and y mean.
struct Projection {
  std::string definition;  ///< As PROJ takes it. Empty if it is not known.
  std::string name = "no stated projection";
  bool is_in_degrees = false;  ///< Longitude and latitude.
  double metres_per_unit = 1;
  double equatorial_radius = 6378137;
  double polar_radius = 6356752.314245;

  bool is_known() const { return !definition.empty(); }
};

/// From an EPSG code, well-known text or a PROJ string. Nothing if PROJ does not know it.
std::optional<Projection> projection_defined_by(const std::string& definition);
Projection plain_degrees();

/// Prints nothing.
using ProjContext = std::unique_ptr<pj_ctx, pj_ctx* (*)(pj_ctx*)>;
ProjContext make_proj_context();

/// Takes points between two projections. Where either is not known, they are taken to be the same.
class Reprojection {
 public:
  Reprojection(const Projection& from, const Projection& to);

  /// These give a point that is not finite where there is no way from one to the other.
  Point2 forward(Point2 point) const { return carry(point, true); }
  Point2 backward(Point2 point) const { return carry(point, false); }

 private:
  Point2 carry(Point2 point, bool is_forward) const;

  ProjContext context_ = make_proj_context();
  std::shared_ptr<PJconsts> operation_;
  bool is_identity_;
};

}  // namespace bspwalk::maps
