#include "core/paper_fonts.h"

#include "embedded/bspwalk_fonts.h"

namespace bspwalk {

paper::Pages::Fonts paper_fonts() {
  return {embedded::text_font, embedded::heading_font};
}

}  // namespace bspwalk
