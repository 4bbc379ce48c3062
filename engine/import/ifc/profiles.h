#pragma once

#include <vector>

#include "import/ifc/path.h"

namespace bspwalk::ifc {

/// An outline and then its holes; or one open line.
using ProfilePart = std::vector<Ring>;

/// A cross-section, in the plane z = 0.
struct Profile {
  std::vector<ProfilePart> parts;  ///< Outlines run anticlockwise, and holes clockwise.
  bool is_open = false;

  Profile transformed_by(const glm::dmat4& matrix) const;
};

/// Of any IfcProfileDef. Throws Unsupported.
Profile profile_of(const Value& profile, const Context& outer);

/// The area within a closed curve and outside a list of others, which may be nothing.
Profile profile_within(const Value& outline, const Value& holes, const Context& context);

/// About the origin. `inner_radius` may be 0.
Profile disk_profile(double radius, double inner_radius, const Context& context);

/// Two profiles whose corners pair off, for the ends of a tapered solid.
std::pair<Profile, Profile> matched_profiles(const Value& start, const Value& end,
                                             const Context& context);

}  // namespace bspwalk::ifc
