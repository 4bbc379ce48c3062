#pragma once

#include <glm/mat4x4.hpp>
#include <vector>

#include "geometry/point.h"
#include "import/ifc/step.h"

namespace bspwalk::ifc {

/// From a list of two or three numbers.
Point to_point(const Value& coordinates);

/// Of an IfcCartesianPoint, or of a vertex at one. Throws Unsupported for other points.
Point point_of(const Value& point);

/// Of unit length.
Vector direction_or(const Value& direction, Vector fallback);

/// Those of an IfcCartesianPointList.
std::vector<Point> listed_points(const Value& list);

/// Those of `points` that a list of indices names.
std::vector<Point> chosen_points(const std::vector<Point>& points, const Value& indices);

/// Right-handed. The x axis is as near to `toward_x` as it can be.
glm::dmat4 frame_at(Point origin, Vector unit_z, Vector toward_x);

/// Of an IfcAxis1Placement, 2D or 3D, or of nothing.
glm::dmat4 frame_of(const Value& axes);

/// Of an IfcCartesianTransformationOperator, which may scale and mirror.
glm::dmat4 transform_of(const Value& transformation);

}  // namespace bspwalk::ifc
