#pragma once

#include "camera/navigation.h"
#include "camera/subject_shape.h"
#include "camera/view.h"
#include "physics/surroundings.h"

namespace bspwalk {

struct FirstView {
  View view;
  Navigation navigation = Navigation::orbit;
};

/// The view of its subject that a model opens on, and the navigation that suits it. `aspect` is the
/// picture's width over its height, and `view_angle` its vertical angle in degrees. `known`
/// spares it the search for the subject.
FirstView first_view(const Surroundings& around, double aspect, double view_angle = 60,
                     const SubjectShape* known = nullptr);

}  // namespace bspwalk
