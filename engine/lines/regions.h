// Set operations on regions of the plane, by Clipper.

#pragma once

#include <clipper.hpp>

namespace bspwalk::lines {

namespace clipper = ClipperLib;

inline clipper::Paths grown(const clipper::Paths& paths, double distance) {
  constexpr double longest_mitre = 8;
  clipper::ClipperOffset offset(longest_mitre);
  offset.AddPaths(paths, clipper::jtMiter, clipper::etClosedPolygon);
  clipper::Paths result;
  offset.Execute(result, distance);
  return result;
}

inline clipper::Paths combined(const clipper::Paths& subject, clipper::ClipType operation,
                               const clipper::Paths& clip) {
  clipper::Clipper work;
  work.AddPaths(subject, clipper::ptSubject, true);
  work.AddPaths(clip, clipper::ptClip, true);
  clipper::Paths result;
  work.Execute(operation, result, clipper::pftNonZero, clipper::pftNonZero);
  return result;
}

}  // namespace bspwalk::lines
