#pragma once

#include <string>
#include <vector>

#include "image/image.h"

namespace bspwalk::testing {

struct Fact {
  template <class Number>
  Fact(Number number, double allowed = 0)  // NOLINT(google-explicit-constructor)
      : value(static_cast<double>(number)), slack(allowed) {}

  double value;
  double slack;
};

/// The numbers that a step such as "3.2" should state, in order, worked out without the lessons'
/// code. `picture` is the transcript's line of flags for the step, if it has one.
std::vector<Fact> facts_of(const std::string& step, const std::string& picture);

/// What `bspwalk render` makes of such a line.
Image rendered(const std::string& picture);

/// How far the scene reaches from the middle of that picture toward its edges, which are at 1.
double share_of_picture_filled(const std::string& picture);

}  // namespace bspwalk::testing
