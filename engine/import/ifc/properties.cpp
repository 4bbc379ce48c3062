#include "import/ifc/properties.h"

#include <fmt/format.h>

namespace bspwalk::ifc {
namespace {

std::string text_of_one(const Value& typed) {
  const Value value = typed.untyped();
  const std::string_view spelling = value.spelling();
  if (!value || value.is_reference()) return "";
  if (value.is_text()) return value.text();
  if (spelling == ".T." || spelling == ".F.") return spelling == ".T." ? "true" : "false";
  if (spelling == ".U.") return "unknown";
  if (spelling.size() > 2 && spelling.starts_with('.') && spelling.ends_with('.')) {
    return std::string(spelling.substr(1, spelling.size() - 2));
  }
  if (value.is_list() || spelling.starts_with('"')) return std::string(spelling);
  return fmt::format("{:.10g}", value.number());
}

std::string text_of(const Value& value) {
  if (!value.is_list()) return text_of_one(value);
  std::vector<std::string> members;
  for (const Value& member : value.items()) members.push_back(text_of_one(member));
  return fmt::format("{}", fmt::join(members, ", "));
}

std::string value_of(const Value& property) {
  const std::string_view type = property.type();
  if (type.starts_with("IFCQUANTITY")) return text_of(property[3]);
  if (type == "IFCPROPERTYBOUNDEDVALUE")
    return text_of(property[3]) + " to " + text_of(property[2]);
  if (type == "IFCPROPERTYTABLEVALUE") return text_of(property[2]) + ": " + text_of(property[3]);
  return text_of(property[2]);
}

/// A group's members are named "Group / Member".
void add_properties(const Value& list, const std::string& prefix, const Context& context,
                    PropertySet& set) {
  for (const Value& property : list.items()) {
    attempt(Loss::data, *context.faults, [&] {
      std::string name = prefix + property[0].text();
      const std::string_view type = property.type();
      if (type == "IFCCOMPLEXPROPERTY" || type == "IFCPHYSICALCOMPLEXQUANTITY") {
        add_properties(property[type == "IFCCOMPLEXPROPERTY" ? 3 : 2], name + " / ",
                       context.within(property), set);
        return;
      }
      const auto& [key, value] = set.properties.emplace_back(std::move(name), value_of(property));
      context.spend(8 + (key.size() + value.size()) / 8);
    });
  }
}

}  // namespace

bool is_property_set(const Value& entity) {
  return entity.type() == "IFCPROPERTYSET" || entity.type() == "IFCELEMENTQUANTITY";
}

PropertySet property_set_of(const Value& set, const Context& context) {
  PropertySet made{set[2].text()};
  attempt(Loss::data, *context.faults,
          [&] { add_properties(set[set.type() == "IFCPROPERTYSET" ? 4 : 5], "", context, made); });
  return made;
}

}  // namespace bspwalk::ifc
