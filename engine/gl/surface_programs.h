#pragma once

#include <map>

#include "gl/program.h"

namespace bspwalk::gl {

/// The programs that paint polygons, each compiled when first needed.
class SurfacePrograms {
 public:
  explicit SurfacePrograms(const MaterialFeatures& features) : features_(features) {}

  /// Puts the variant in use, with its inks set.
  const Program& use(const SurfaceVariant& variant);

 private:
  MaterialFeatures features_;
  std::map<SurfaceVariant, Program> programs_;
};

}  // namespace bspwalk::gl
