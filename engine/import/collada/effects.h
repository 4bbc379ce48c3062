#pragma once

#include "import/collada/document.h"
#include "import/placed/classic_look.h"

namespace bspwalk::collada {

/// Adds the materials that geometry uses to a model, each once, with their images.
class Effects {
 public:
  struct Paint {
    Index finish = 0;
    std::string texcoord;  ///< The effect's own name for the coordinates of its texture.
  };

  Effects(const Document& document, PlacedModel& model);

  /// With no `material`, a plain one.
  const Paint& paint_of(Xml material);

 private:
  const Document& document_;
  PlacedModel& model_;
  bool is_transparency_reversed_;
  std::map<Xml, Paint> paints_;
};

}  // namespace bspwalk::collada
