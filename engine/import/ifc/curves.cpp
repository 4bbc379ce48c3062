#include "import/ifc/curves.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

#include "import/ifc/points.h"
#include "import/ifc/splines.h"

namespace bspwalk::ifc {
namespace {

constexpr double whole_turn = 2 * std::numbers::pi;

/// One end of a part of a curve: a point on it, or else a parameter.
struct Trim {
  std::optional<Point> point;
  Value parameter;
};

Trim trim_of(const Value& choices, bool prefers_parameter) {
  Trim trim;
  for (const Value& choice : choices.items()) {
    if (choice.is_reference()) {
      trim.point = point_of(choice);
    } else {
      trim.parameter = choice;
    }
  }
  if (prefers_parameter && trim.parameter) trim.point.reset();
  if (!trim.point && !trim.parameter) choices.fail("a trimmed curve lacks an end");
  return trim;
}

bool is_conic(std::string_view type) {
  return type == "IFCCIRCLE" || type == "IFCELLIPSE";
}

/// Its first attribute is the same curve in space.
bool is_on_surface(std::string_view type) {
  return type == "IFCSURFACECURVE" || type == "IFCSEAMCURVE" || type == "IFCINTERSECTIONCURVE";
}

/// With no trims, all of it.
Path conic_part(const Value& conic, const Trim& from, const Trim& to, bool forward,
                const Context& context) {
  const glm::dmat4 frame = frame_of(conic[0]);
  const double radius = conic[1].number();
  const Vector x = radius * frame[0];
  const Vector y = conic[2].number_or(radius) * frame[1];
  const auto angle_of = [&](const Trim& trim) {
    if (!trim.point) return trim.parameter ? context.radians(trim.parameter) : 0;
    const Vector offset = *trim.point - Point(frame[3]);
    return std::atan2(glm::dot(offset, y) / glm::dot(y, y), glm::dot(offset, x) / glm::dot(x, x));
  };
  const double start = angle_of(from);
  const double stated = (angle_of(to) - start) * (forward ? 1 : -1);
  double angle = stated - whole_turn * std::floor(stated / whole_turn);
  // A whole turn may be written a little over.
  if (!(angle > (std::abs(stated) > 6 ? 1e-4 : 1e-9))) angle = whole_turn;
  Path arc = elliptic_arc(frame[3], x, y, start, forward ? angle : -angle, context);
  for (double& parameter : arc.parameters) parameter *= angle / context.radians_per_unit;
  return arc;
}

Path line_part(const Value& line, const Trim& from, const Trim& to) {
  const Point origin = point_of(line[0]);
  const Vector along = direction_or(line[1][0], {1, 0, 0}) * line[1][1].number();
  const auto place = [&](const Trim& trim, double usual) {
    return trim.point ? *trim.point : origin + trim.parameter.number_or(usual) * along;
  };
  const Point start = place(from, 0);
  const Point end = place(to, 1);
  const double span = glm::distance(start, end) / glm::length(along);
  return Path::through({start, end}, std::isfinite(span) ? span : 1);
}

Path trimmed(const Value& curve, const Trim& from, const Trim& to, bool forward,
             const Context& context) {
  if (is_conic(curve.type())) return conic_part(curve, from, to, forward, context);
  if (curve.type() == "IFCLINE") return line_part(curve, from, to);
  const Path whole = path_of(curve, context);
  const auto parameter_of = [&](const Trim& trim) {
    return trim.point ? whole.parameter_of(*trim.point) : trim.parameter.number();
  };
  double low = parameter_of(from);
  double high = parameter_of(to);
  const double gap = context.gap_tolerance(bounds_of(whole.points));
  const bool is_closed = whole.is_closed(gap);
  // An open curve has only one way between two places, whatever the file says.
  const bool backward = is_closed ? !forward : high < low;
  if (backward) std::swap(low, high);
  const bool wraps = is_closed && high <= low + 1e-9 * whole.span();
  Path part = whole.part(low, wraps ? whole.parameters.back() : high);
  if (wraps) part.append(whole.part(whole.parameters.front(), high));
  if (wraps && part.length() <= gap) part = whole;
  if (backward) part.reverse();
  if (from.point) part.points.front() = *from.point;
  if (to.point) part.points.back() = *to.point;
  return part;
}

Path polyline(const Value& curve) {
  std::vector<Point> points;
  for (const Value& point : curve[0].items()) points.push_back(point_of(point));
  return Path::through(std::move(points));
}

Path indexed_curve(const Value& curve, const Context& context) {
  const std::vector<Point> listed = listed_points(curve[0]);
  context.spend(listed.size());
  const std::vector<Value> segments = curve[1].items();
  if (segments.empty()) return Path::through(listed);
  Path path;
  for (const Value& segment : segments) {
    const std::vector<Point> run = chosen_points(listed, segment);
    if (run.empty()) continue;
    const bool is_arc = segment.type() == "IFCARCINDEX" && run.size() == 3;
    path.append(is_arc ? arc_through(run[0], run[1], run[2], context) : Path::through(run));
  }
  return path;
}

/// Files often have a segment's sense wrong, so one that joins far better the other way is turned.
Path composite_curve(const Value& curve, const Context& context) {
  std::vector<Path> parts;
  for (const Value& segment : curve[0].items()) {
    if (!segment.type().ends_with("COMPOSITECURVESEGMENT")) throw Unsupported(segment.type());
    Path& part = parts.emplace_back(path_of(segment[2], context));
    if (segment[1].is_false()) part.reverse();
    const double scale = segment[3].number_or(part.span()) / part.span();
    if (!std::isnormal(scale) || scale < 0) continue;
    for (double& parameter : part.parameters) parameter *= scale;
  }
  const auto gap_to = [](const Path& part, Point point) {
    return std::min(glm::distance(part.points.front(), point),
                    glm::distance(part.points.back(), point));
  };
  Path path;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Point start = parts[i].points.front();
    const Point end = parts[i].points.back();
    bool is_backward = false;
    if (i > 0) {
      is_backward =
          10 * glm::distance(end, path.points.back()) < glm::distance(start, path.points.back());
    } else if (parts.size() > 1) {
      const double stated_gap = gap_to(parts[1], end);
      is_backward =
          stated_gap > 0.01 * parts[0].length() && 10 * gap_to(parts[1], start) < stated_gap;
    }
    if (is_backward) parts[i].reverse();
    path.append(parts[i]);
  }
  return path;
}

Path offset_curve(const Value& curve, const Context& context) {
  return offset_path(path_of(curve[0], context), curve[1].number(),
                     direction_or(curve[3], {0, 0, 1}), context);
}

Path any_curve(const Value& curve, const Context& context) {
  const std::string_view type = curve.type();
  if (type == "IFCPOLYLINE") return polyline(curve);
  if (type == "IFCINDEXEDPOLYCURVE") return indexed_curve(curve, context);
  if (type == "IFCTRIMMEDCURVE") {
    const bool prefers_parameter = curve[4].spelling() == ".PARAMETER.";
    return trimmed(curve[0], trim_of(curve[1], prefers_parameter),
                   trim_of(curve[2], prefers_parameter), !curve[3].is_false(), context);
  }
  if (type.ends_with("COMPOSITECURVE") || type.ends_with("BOUNDARYCURVE")) {
    return composite_curve(curve, context);
  }
  if (is_conic(type) || type == "IFCLINE") return trimmed(curve, {}, {}, true, context);
  if (type.ends_with("BSPLINECURVEWITHKNOTS") || type.ends_with("BEZIERCURVE")) {
    return spline_path(curve, context);
  }
  if (type == "IFCOFFSETCURVE2D" || type == "IFCOFFSETCURVE3D") return offset_curve(curve, context);
  if (is_on_surface(type)) return path_of(curve[0], context);
  throw Unsupported(type);
}

}  // namespace

Path path_of(const Value& curve, const Context& context) {
  Path path = any_curve(curve, context.within(curve));
  context.spend(path.points.size());
  if (path.points.size() < 2) curve.fail("a curve has fewer than two points");
  if (!std::isfinite(path.length() + path.span())) curve.fail("a curve is too large");
  return path;
}

Path path_between(const Value& curve, Point from, Point to, bool forward, const Context& context) {
  return trimmed(is_on_surface(curve.type()) ? curve[0] : curve, {from}, {to}, forward, context);
}

Path directrix_of(const Value& curve, const Value& start, const Value& end,
                  const Context& context) {
  const bool is_length =
      start.type().ends_with("LENGTHMEASURE") || end.type().ends_with("LENGTHMEASURE");
  if (start && end && !is_length && (is_conic(curve.type()) || curve.type() == "IFCLINE")) {
    return trimmed(curve, {{}, start}, {{}, end}, true, context);
  }
  Path path = path_of(curve, context);
  for (std::size_t i = 0; is_length && i < path.points.size(); ++i) {
    path.parameters[i] =
        i == 0 ? 0 : path.parameters[i - 1] + glm::distance(path.points[i - 1], path.points[i]);
  }
  const double from = start.number_or(path.parameters.front());
  const double to = end.number_or(path.parameters.back());
  // Programs write the whole range in several ways besides the standard's: as 0 to 1, as a count
  // of segments, as a length, or by the parameters of the curve that was trimmed.
  const auto spans = [&](double whole) { return std::abs(to - from - whole) <= 2e-3 * whole; };
  const bool has_segments =
      curve.type().ends_with("COMPOSITECURVE") || curve.type() == "IFCINDEXEDPOLYCURVE";
  const double segments =
      has_segments ? count_of(curve[curve.type().ends_with("POLYCURVE") ? 1 : 0].items()) : 1;
  const bool means_all = spans(path.span()) || spans(path.length()) ||
                         (from == 0 && !is_length && (to == 1 || to == segments));
  return means_all || to <= from ? path : path.part(from, to);
}

}  // namespace bspwalk::ifc
