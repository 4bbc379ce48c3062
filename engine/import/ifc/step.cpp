#include "import/ifc/step.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <optional>

#include "import/ifc/step_string.h"
#include "import/readers/text_reader.h"

namespace bspwalk::ifc {
namespace {

constexpr std::size_t npos = std::string_view::npos;

template <class Number>
std::optional<Number> parse(std::string_view word) {
  Number number{};
  const char* end = word.data() + word.size();
  const auto [stop, error] = std::from_chars(word.data(), end, number);
  return stop == end && error == std::errc() ? std::optional(number) : std::nullopt;
}

/// Several times as quick as `parse`, and files are mostly references.
std::optional<Id> parse_id(std::string_view digits) {
  std::uint64_t id = 0;
  for (const char digit : digits) {
    if (digit < '0' || digit > '9') return std::nullopt;
    id = 10 * id + static_cast<unsigned>(digit - '0');
  }
  if (digits.empty() || digits.size() > 10 || id > std::numeric_limits<Id>::max())
    return std::nullopt;
  return static_cast<Id>(id);
}

/// Takes the first member off a list. What is left starts with the comma or bracket after it.
inline std::optional<std::string_view> take_member(std::string_view& list) {
  std::size_t depth = 0;
  for (std::size_t i = 1; i < list.size() && list.size() > 2; ++i) {
    if (list[i] > ',') continue;
    if (depth == 0 && (list[i] == ',' || list[i] == ')')) {
      const std::string_view member(list.data() + 1, i - 1);
      list.remove_prefix(i);
      return member;
    }
    depth += list[i] == '(';
    depth -= list[i] == ')';
  }
  return std::nullopt;
}

struct Statement {
  std::size_t start = 0;
  Index line = 0;
  int open_brackets = 0;
  int equals_signs = 0;
};

/// The characters that tidying just copies.
constexpr std::array<bool, 256> is_plain = [] {
  std::array<bool, 256> table{};
  for (int c = '!'; c <= '~'; ++c) table[c] = c < 'a' || c > 'z';
  for (const unsigned char c : {'\'', '/', ';', '(', ')', '='}) table[c] = false;
  return table;
}();

/// Writes the statements to `tidied` with no blanks, comments or semicolons, so that nothing in a
/// string can be taken for punctuation. The last that it returns is the closing one.
std::vector<Statement> tidy(const std::string& text, std::string& tidied) {
  const std::string_view source = text;
  constexpr std::size_t longest_offset = 24;
  tidied.resize(source.size() + longest_offset);
  std::size_t size = 0;
  std::vector<Statement> statements;
  Statement open;
  Index line = 1;
  const auto ends_line = [&](std::size_t i) {
    return text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n');
  };
  for (std::size_t i = 0; i < source.size();) {
    if (size == open.start) open.line = line;
    // The string's own terminator stops this.
    char* out = tidied.data() + size;
    const char* in = source.data() + i;
    while (is_plain[static_cast<unsigned char>(*in)]) *out++ = *in++;
    size = static_cast<std::size_t>(out - tidied.data());
    i = static_cast<std::size_t>(in - source.data());

    const char c = *in;
    std::size_t end = i + 1;
    if (c == '\'') {
      end = i + string_at(source, i).size() + 2;
      *out++ = c;
      out = std::to_chars(out, out + longest_offset - 2, i).ptr;
      *out++ = c;
      size = static_cast<std::size_t>(out - tidied.data());
      const std::size_t needed = size + (source.size() - i) + longest_offset;
      if (tidied.size() < needed) tidied.resize(needed + source.size() / 16);
    } else if (c == '/' && in[1] == '*') {
      end = std::min(source.find("*/", i + 2), source.size()) + 2;
    } else if (c == ';') {
      statements.push_back(open);
      if (std::string_view(tidied.data() + open.start, out) == "END-ISO-10303-21") {
        tidied.resize(size);
        return statements;
      }
      open = {size};
    } else if (c > ' ' && c <= '~') {
      open.open_brackets += int{c == '('} - int{c == ')'};
      open.equals_signs += int{c == '='};
      tidied[size++] = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    }
    for (; i < std::min(end, source.size()); ++i) line += ends_line(i) ? 1 : 0;
  }
  if (!tidied.starts_with("ISO-10303-21")) throw Error("it is not an IFC file in STEP text");
  throw Error("the file is cut off: it does not end with END-ISO-10303-21;");
}

}  // namespace

StepFile::StepFile(std::string source) : source_(std::move(source)) {
  const std::vector<Statement> statements = tidy(source_, statements_);
  records_.reserve(statements.size());
  for (std::size_t i = 0; i + 1 < statements.size(); ++i) {
    const auto [start, line, open_brackets, equals_signs] = statements[i];
    const auto text = std::string_view(statements_).substr(start, statements[i + 1].start - start);
    if (!text.starts_with('#')) continue;
    if (open_brackets != 0 || equals_signs > 1 || !text.ends_with(')')) {
      Value(*this, text, line).fail("a bracket or a semicolon is missing");
    }
    add(text, line);
  }
  index_by_id();
}

void StepFile::add(std::string_view statement, Index line) {
  const std::size_t equals = statement.find('=');
  const std::size_t bracket = statement.find('(', equals);
  const Value reference(*this, statement.substr(0, equals), line);
  if (bracket > std::numeric_limits<std::uint16_t>::max()) {
    reference.fail("an entity has no attributes");
  }
  const Record& record = records_.emplace_back(
      Record{statement.data(), count_of(statement), line, reference.id(),
             static_cast<std::uint16_t>(equals), static_cast<std::uint16_t>(bracket)});
  ids_by_type_[record.type()].push_back(record.id);
  if (statement[bracket + 1] == '\'') named_.push_back(reference);
}

void StepFile::index_by_id() {
  if (!std::ranges::is_sorted(records_, {}, &Record::id)) {
    std::ranges::stable_sort(records_, {}, &Record::id);
  }
  const auto twice = std::ranges::adjacent_find(records_, {}, &Record::id);
  if (twice != records_.end()) {
    reference_to(twice[1]).fail(fmt::format("#{} is defined twice", twice->id));
  }
  while (!records_.empty() && records_.back().id >> shift_ > 2 * records_.size()) ++shift_;
  for (Index i = 0; i < count_of(records_); ++i) {
    while (first_records_.size() <= records_[i].id >> shift_) first_records_.push_back(i);
  }
  first_records_.push_back(count_of(records_));
  for (Value& entity : named_) entity.record_ = find(entity.id());
}

Value StepFile::reference_to(const Record& record) const {
  return {*this, {record.start, record.equals}, record.line, &record};
}

std::vector<Value> StepFile::entities_of(std::string_view type) const {
  std::vector<Value> found;
  const auto ids = ids_by_type_.find(type);
  if (ids == ids_by_type_.end()) return found;
  found.reserve(ids->second.size());
  for (const Id id : ids->second) found.push_back(reference_to(*find(id)));
  return found;
}

const Record* StepFile::find(Id id) const {
  const std::size_t bucket = id >> shift_;
  if (bucket + 1 >= first_records_.size()) return nullptr;
  const Record* end = records_.data() + first_records_[bucket + 1];
  const Record* found =
      std::ranges::lower_bound(records_.data() + first_records_[bucket], end, id, {}, &Record::id);
  return found != end && found->id == id ? found : nullptr;
}

Value Value::part(std::string_view spelling) const {
  const auto id = spelling.starts_with('#') ? parse_id(spelling.substr(1)) : std::nullopt;
  return {*file_, spelling, line_, id ? file_->find(*id) : nullptr};
}

const Record& Value::record() const {
  if (!record_)
    fail(file_ ? fmt::format("#{} does not exist", id()) : "an entity has too few attributes");
  return *record_;
}

Id Value::written_id() const {
  const auto id = is_reference() ? parse_id(spelling_.substr(1)) : std::nullopt;
  if (!id) fail("expected an entity, but found " + in_quotes(spelling_));
  return *id;
}

std::string_view Value::type() const {
  if (is_reference()) return record().type();
  return spelling_.starts_with("IFC") ? spelling_.substr(0, spelling_.find('(')) : "";
}

Value Value::attributes() const {
  const Record& own = record();
  return {*file_, {own.start + own.bracket, own.start + own.size}, own.line};
}

Value Value::operator[](std::size_t attribute) const {
  const Value list = attributes();
  for (std::string_view rest = list.spelling_; const auto member = take_member(rest); --attribute) {
    if (attribute == 0) return list.part(*member);
  }
  return list.part("$");
}

std::vector<Value> Value::references() const {
  const Value list = attributes();
  const std::string_view text = list.spelling_;
  std::vector<Value> found;
  for (std::size_t at = text.find('#'); at != npos; at = text.find('#', at + 1)) {
    found.push_back(list.part(text.substr(at, text.find_first_of(",)#", at + 1) - at)));
  }
  return found;
}

Value Value::untyped() const {
  if (!spelling_.starts_with("IFC") || !spelling_.ends_with(')')) return *this;
  const std::size_t bracket = spelling_.find('(');
  return bracket == npos ? *this
                         : part(spelling_.substr(bracket + 1, spelling_.size() - bracket - 2));
}

std::vector<Value> Value::items() const {
  std::vector<Value> members;
  if (!*this) return members;
  const Value list = untyped();
  if (!list.is_list()) fail("expected a list, but found " + in_quotes(spelling_));
  members.reserve(4);
  for (std::string_view rest = list.spelling_; const auto member = take_member(rest);) {
    members.push_back(part(*member));
  }
  return members;
}

// One pass, as a file is mostly such lists.
std::size_t Value::numbers(std::span<double> into) const {
  const char* next = spelling_.data();
  const char* end = next + spelling_.size();
  std::size_t count = 0;
  for (; is_list() && count < into.size() && next + 1 < end; ++count) {
    const auto [stop, error] = std::from_chars(next + 1, end - 1, into[count]);
    if (error != std::errc() || !std::isfinite(into[count]) || (*stop != ',' && stop + 1 != end))
      break;
    next = stop;
  }
  if (count > 0 && next + 1 == end) return count;
  const std::vector<Value> members = items();
  for (count = 0; count < std::min(members.size(), into.size()); ++count)
    into[count] = members[count].number();
  return members.size();
}

double Value::number() const {
  std::string_view word = untyped().spelling_;
  if (word.starts_with('+')) word.remove_prefix(1);
  const auto number = parse<double>(word);
  if (!number || !std::isfinite(*number)) {
    fail("expected a finite number, but found " + in_quotes(word));
  }
  return *number;
}

std::size_t Value::index(std::size_t size) const {
  const double place = number();
  if (place < 1 || place > static_cast<double>(size)) {
    fail(fmt::format("index {} is out of range: there are {}", place, size));
  }
  return static_cast<std::size_t>(place) - 1;
}

std::string Value::text() const {
  if (!is_text()) return "";
  const auto offset = parse<std::size_t>(spelling_.substr(1, spelling_.size() - 2));
  return offset ? decode_string(string_at(file_->source_, *offset)) : "";
}

std::string Value::at_line(std::string_view cause) const {
  return TextReader::at_line(line_, cause);
}

void Value::fail(std::string_view cause) const {
  throw Error(at_line(cause));
}

}  // namespace bspwalk::ifc
