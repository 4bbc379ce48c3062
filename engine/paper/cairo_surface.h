// Cairo's objects with owners, for the engine's own files.

#pragma once

#include <cairo.h>

#include <functional>
#include <memory>
#include <span>
#include <string>

#include "geometry/point.h"

namespace bspwalk::paper {

using Surface = std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)>;
using Context = std::unique_ptr<cairo_t, decltype(&cairo_destroy)>;

inline constexpr double points_per_millimetre = 72 / 25.4;

/// Throws Error unless it is success.
void check(cairo_status_t status);

/// Begins a new sub-path, and takes it through `points`.
void add_path(cairo_t* cairo, std::span<const Point2> points);

/// The bytes of a PDF with pages of this size in points. It has no date, so the same drawing gives
/// the same bytes.
std::string make_pdf(Point2 points, const std::function<void(const Surface&)>& draw);

}  // namespace bspwalk::paper
