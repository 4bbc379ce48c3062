#include "import/fbx/objects.h"

#include <algorithm>

namespace bspwalk::fbx {
namespace {

const Record* property_in(const Record& owner, std::string_view name) {
  const std::vector<Record>& properties = owner.child("Properties70").children;
  const auto found =
      std::ranges::find(properties, name, [](const Record& p) { return p[0].bytes; });
  return found == properties.end() ? nullptr : &*found;
}

}  // namespace

// Text has "Model::Wall", and binary the two the other way round.
std::string Object::name() const {
  std::string full = (*record)[1].text();
  if (const std::size_t end = full.find('\0'); end != std::string::npos) return full.substr(0, end);
  const std::size_t start = full.find("::");
  return start == std::string::npos ? full : full.substr(start + 2);
}

const Record* Object::own(std::string_view property) const {
  return property_in(*record, property);
}

const Record* Object::find(std::string_view property) const {
  const Record* stated = own(property);
  return stated || !defaults ? stated : property_in(*defaults, property);
}

double Object::number(std::string_view property, double fallback) const {
  const Record* found = find(property);
  return found ? (*found)[4].number() : fallback;
}

Vector Object::vector(std::string_view property, Vector fallback) const {
  const Record* found = find(property);
  return found ? Vector((*found)[4].number(), (*found)[5].number(), (*found)[6].number())
               : fallback;
}

std::vector<const Object*> Object::all(std::string_view wanted) const {
  std::vector<const Object*> found;
  for (const Link& link : sources) {
    if (link.object->kind() == wanted && link.property.empty()) found.push_back(link.object);
  }
  return found;
}

const Object* Object::at(std::string_view property) const {
  const auto found = std::ranges::find(sources, property, &Link::property);
  return found == sources.end() ? nullptr : found->object;
}

Objects::Objects(const Record& file) {
  std::map<std::string_view, const Record*> templates;
  for (const Record& type : file.child("Definitions").children) {
    templates[type[0].bytes] = &type.child("PropertyTemplate");
  }
  std::map<std::int64_t, Object*> by_id{
      {0, &all_.emplace_back(Object{&file.child("GlobalSettings"), nullptr})}};
  for (const Record& record : file.child("Objects").children) {
    by_id.try_emplace(record[0].id(), &all_.emplace_back(Object{&record, templates[record.name]}));
  }
  for (const Record& connection : file.child("Connections").children) {
    if (connection[0].bytes != "OO" && connection[0].bytes != "OP") continue;
    const auto source = by_id.find(connection[1].id());
    const auto target = by_id.find(connection[2].id());
    if (source == by_id.end() || target == by_id.end()) continue;
    target->second->sources.push_back({source->second, connection[3].bytes});
  }
}

}  // namespace bspwalk::fbx
