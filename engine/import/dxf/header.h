#pragma once

#include <optional>
#include <string>

#include "import/dxf/groups.h"

namespace bspwalk::dxf {

/// The variables of the HEADER section that matter here.
class Header {
 public:
  Header() = default;
  explicit Header(const Entity& section);

  std::optional<double> metres_per_unit() const { return metres_per_unit_; }
  /// A name in the file, in UTF-8 and with its escapes undone.
  std::string decode(std::string_view name) const;

 private:
  std::optional<double> metres_per_unit_;
  std::string code_page_ = "CP1252";
};

}  // namespace bspwalk::dxf
