#include "import/dxf/header.h"

#include <array>
#include <charconv>
#include <cstdint>

#include "import/readers/encoding.h"

namespace bspwalk::dxf {

Header::Header(const Entity& section) {
  constexpr double survey_foot = 1200.0 / 3937;
  constexpr std::array metres{0.0,
                              0.0254,
                              0.3048,
                              1609.344,
                              0.001,
                              0.01,
                              1.0,
                              1000.0,
                              2.54e-8,
                              2.54e-5,
                              0.9144,
                              1e-10,
                              1e-9,
                              1e-6,
                              0.1,
                              10.0,
                              100.0,
                              1e9,
                              1.495978707e11,
                              9.4607304725808e15,
                              3.0856775814914e16,
                              survey_foot,
                              survey_foot / 12,
                              survey_foot * 3,
                              survey_foot * 5280};
  for (std::size_t i = 1; i < section.groups.size(); ++i) {
    const std::string_view variable = section.groups[i - 1].text;
    const Group& value = section.groups[i];
    if (const int unit = to_integer(value.number);
        variable == "$INSUNITS" && unit > 0 && unit < std::ssize(metres)) {
      metres_per_unit_ = metres[unit];
    }
    const std::string_view page = value.text.substr(value.text.find('_') + 1);
    const bool is_windows = page == "874" || page == "932" || page == "936" || page == "949" ||
                            page == "950" || (page >= "1250" && page <= "1258" && page.size() == 4);
    if (variable == "$DWGCODEPAGE" && is_windows) code_page_ = "CP" + std::string(page);
  }
}

std::string Header::decode(std::string_view name) const {
  std::string text = is_utf8(name) ? std::string(name) : decoded(name, code_page_.c_str());
  constexpr std::string_view escape = "\\U+";
  for (std::size_t at = 0; (at = text.find(escape, at)) != std::string::npos; ++at) {
    const std::string digits = text.substr(at + escape.size(), 4);
    std::uint16_t code = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr -
            digits.data() ==
        4) {
      const std::array unit{static_cast<char>(code >> 8), static_cast<char>(code)};
      text.replace(at, escape.size() + 4, decoded({unit.data(), unit.size()}, "UTF-16BE"));
    }
  }
  return text;
}

}  // namespace bspwalk::dxf
