#include "import/dxf/groups.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "import/placed/bytes.h"
#include "import/readers/text_reader.h"

namespace bspwalk::dxf {
namespace {

enum class Type { text, real, int8, int16, int32, int64, chunk };

Type type_of(int code) {
  struct Range {
    int first, last;
    Type type;
  };
  constexpr Range ranges[]{
      {10, 59, Type::real},      {60, 79, Type::int16},    {90, 99, Type::int32},
      {110, 149, Type::real},    {160, 169, Type::int64},  {170, 179, Type::int16},
      {210, 239, Type::real},    {270, 289, Type::int16},  {290, 299, Type::int8},
      {310, 319, Type::chunk},   {370, 389, Type::int16},  {400, 409, Type::int16},
      {420, 429, Type::int32},   {440, 459, Type::int32},  {460, 469, Type::real},
      {1004, 1004, Type::chunk}, {1010, 1059, Type::real}, {1060, 1070, Type::int16},
      {1071, 1071, Type::int32}};
  for (const auto [first, last, type] : ranges) {
    if (code >= first && code <= last) return type;
  }
  return Type::text;
}

bool is_end(const std::vector<Group>& groups) {
  return !groups.empty() && groups.back().code == 0 && groups.back().text == "EOF";
}

Group take_binary(Bytes& bytes, int code) {
  switch (type_of(code)) {
    case Type::real:
      return {code, bytes.take<double>()};
    case Type::int8:
      return {code, static_cast<double>(bytes.take<std::uint8_t>())};
    case Type::int16:
      return {code, static_cast<double>(bytes.take<std::int16_t>())};
    case Type::int32:
      return {code, static_cast<double>(bytes.take<std::int32_t>())};
    case Type::int64:
      return {code, static_cast<double>(bytes.take<std::int64_t>())};
    case Type::chunk:
      return {code, 0, bytes.take(bytes.take<std::uint8_t>())};
    default:
      return {code, 0, bytes.take_string()};
  }
}

/// Before release 13 a code is one byte, with 255 before a longer one.
std::vector<Group> binary_groups(std::string_view file) {
  Bytes bytes(file);
  bytes.take_string();
  const bool is_narrow = Bytes(bytes).take(2)[1] != 0;
  std::vector<Group> groups;
  while (!is_end(groups)) {
    int code = is_narrow ? bytes.take<std::uint8_t>() : 255;
    if (code == 255) code = bytes.take<std::uint16_t>();
    groups.push_back(take_binary(bytes, code));
  }
  return groups;
}

/// Takes the first line off `text`, and returns it without its blanks.
std::string_view take_line(std::string_view& text) {
  const std::string_view line(
      text.begin(), std::ranges::find_if(text, [](char c) { return c == '\r' || c == '\n'; }));
  text.remove_prefix(line.size());
  const std::size_t returns = std::min(text.substr(0, 3).find_first_not_of('\r'), text.size());
  const bool has_feed = text.substr(returns).starts_with('\n');
  text.remove_prefix(has_feed ? returns + 1 : std::min<std::size_t>(returns, 1));
  return trimmed(line);
}

/// Lines come in pairs.
std::vector<Group> text_groups(std::string_view text) {
  std::vector<Group> groups;
  for (std::size_t line = 1; !is_end(groups); ++line) {
    const std::string_view word = take_line(text);
    if (text.empty()) throw Error("the file is cut off: it does not end with EOF");
    if (word.empty()) continue;
    try {
      Group& group = groups.emplace_back();
      if (std::from_chars(word.data(), &word.back() + 1, group.code).ptr != &word.back() + 1) {
        throw Error("expected a group code, but found " + in_quotes(word));
      }
      group.text = take_line(text);
      ++line;
      const Type type = type_of(group.code);
      if (type != Type::text && type != Type::chunk && !group.text.empty() && !text.empty()) {
        group.number = required_number(group.text);
      }
    } catch (const Error& error) {
      throw Error(TextReader::at_line(line, error.what()));
    }
  }
  return groups;
}

}  // namespace

int to_integer(double number) {
  return std::abs(number) < 0x1p31 ? static_cast<int>(number) : 0;
}

double Entity::number(int code, double fallback) const {
  const auto found = std::ranges::find(groups, code, &Group::code);
  return found == groups.end() ? fallback : found->number;
}

int Entity::integer(int code, int fallback) const {
  return to_integer(number(code, fallback));
}

std::string_view Entity::text(int code) const {
  const auto found = std::ranges::find(groups, code, &Group::code);
  return found == groups.end() ? "" : found->text;
}

Point Entity::point(int code, Point fallback) const {
  return {number(code, fallback.x), number(code + 10, fallback.y), number(code + 20, fallback.z)};
}

std::vector<Group> groups_in(std::string_view bytes) {
  return bytes.starts_with("AutoCAD Binary DXF") ? binary_groups(bytes) : text_groups(bytes);
}

std::vector<Entity> entities_in(std::span<const Group> groups) {
  std::vector<Entity> entities;
  for (auto start = std::ranges::find(groups, 0, &Group::code); start != groups.end();) {
    const auto end = std::ranges::find(start + 1, groups.end(), 0, &Group::code);
    entities.push_back({start->text, {start + 1, end}});
    start = end;
  }
  return entities;
}

}  // namespace bspwalk::dxf
