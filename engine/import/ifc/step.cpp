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

/// Where the first of `text`'s values ends: at a comma or a closing bracket that is not its own.
std::size_t end_of_value(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] > ',') continue;
    if (depth == 0 && (text[i] == ',' || text[i] == ')')) return i;
    depth += text[i] == '(';
    depth -= text[i] == ')';
  }
  return npos;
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
  for (const int c : {'\'', '/', ';', '(', ')', '='}) table[c] = false;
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
}

Value StepFile::reference_to(const Record& record) const {
  return {*this, {record.start, record.equals}, record.line};
}

std::vector<Value> StepFile::entities_of(std::string_view type) const {
  std::vector<Value> found;
  const auto ids = ids_by_type_.find(type);
  if (ids == ids_by_type_.end()) return found;
  found.reserve(ids->second.size());
  for (const Id id : ids->second) {
    found.push_back(reference_to(*std::ranges::lower_bound(records_, id, {}, &Record::id)));
  }
  return found;
}

const StepFile::Record& StepFile::record_of(const Value& reference) const {
  const Id id = reference.id();
  if (const std::size_t bucket = id >> shift_; bucket + 1 < first_records_.size()) {
    const Record* end = records_.data() + first_records_[bucket + 1];
    const Record* found = std::ranges::lower_bound(records_.data() + first_records_[bucket], end,
                                                   id, {}, &Record::id);
    if (found != end && found->id == id) return *found;
  }
  reference.fail(fmt::format("#{} does not exist", id));
}

Id Value::id() const {
  const auto id = is_reference() ? parse<Id>(spelling_.substr(1)) : std::nullopt;
  if (!id) fail("expected an entity, but found " + in_quotes(spelling_));
  return *id;
}

std::string_view Value::type() const {
  if (is_reference()) return file_->record_of(*this).type();
  return spelling_.starts_with("IFC") ? spelling_.substr(0, spelling_.find('(')) : "";
}

Value Value::attributes() const {
  if (!file_) fail("an entity has too few attributes");
  const StepFile::Record& record = file_->record_of(*this);
  return {*file_, {record.start + record.bracket, record.start + record.size}, record.line};
}

Value Value::operator[](std::size_t attribute) const {
  Value list = attributes();
  for (Value member; list.take(member); --attribute) {
    if (attribute == 0) return member;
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

// What is left starts with the comma or bracket after the member.
bool Value::take(Value& member) {
  if (spelling_.size() <= 2) return false;
  const std::size_t size = end_of_value(spelling_.substr(1));
  if (size == npos) return false;
  member = part(spelling_.substr(1, size));
  spelling_.remove_prefix(size + 1);
  return true;
}

std::vector<Value> Value::items() const {
  std::vector<Value> members;
  if (!*this) return members;
  Value list = untyped();
  if (!list.is_list()) fail("expected a list, but found " + in_quotes(spelling_));
  members.reserve(4);
  for (Value member; list.take(member);) members.push_back(member);
  return members;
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
