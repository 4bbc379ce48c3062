#include "import/readers/text_reader.h"

#include <fmt/core.h>

#include <charconv>
#include <cmath>

namespace bspwalk {
namespace {

constexpr std::size_t npos = std::string_view::npos;

/// Control codes count, for the padding of zeros or Ctrl-Z that old programs leave.
bool is_blank(char c) {
  return static_cast<unsigned char>(c) <= ' ';
}

/// Also drops no-break spaces and byte-order marks, which pasting and joining files leave behind.
std::string_view without_indent(std::string_view text) {
  while (!text.empty()) {
    if (text[0] > ' ' && text[0] < 127) break;
    const std::size_t blank = is_blank(text[0])                  ? 1
                              : text.starts_with("\xC2\xA0")     ? 2
                              : text.starts_with("\xEF\xBB\xBF") ? 3
                                                                 : 0;
    if (blank == 0) break;
    text.remove_prefix(blank);
  }
  return text;
}

std::string_view without_trailing_blanks(std::string_view text) {
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

/// Microsoft's C library prints numbers that are not finite as 1.#INF, 1.#QNAN and the like.
bool is_microsoft_nan(std::string_view word) {
  if (word.starts_with('-')) word.remove_prefix(1);
  return word.starts_with("1.#IN") || word.starts_with("1.#QN") || word.starts_with("1.#SN");
}

std::string_view first_word(std::string_view text) {
  std::size_t end = 0;
  for (; end < text.size() && !is_blank(text[end]); ++end) {
    if (text[end] == '#' && !is_microsoft_nan(text)) break;
    if (text[end] == '\xC2' && text.substr(end).starts_with("\xC2\xA0")) break;
  }
  return text.substr(0, end);
}

std::optional<double> parse_number(std::string_view word) {
  if (word.starts_with('+')) word.remove_prefix(1);
  double value = 0;
  const char* end = word.data() + word.size();
  const auto [stop, error] = std::from_chars(word.data(), end, value);
  if (stop != end || word.empty()) return std::nullopt;
  if (error != std::errc::result_out_of_range) return value;
  return word.find('-', 1) != npos ? 0 : HUGE_VAL;
}

/// With a decimal comma, or with Fortran's D before the exponent.
std::optional<double> parse_unusual_number(std::string_view word) {
  if (is_microsoft_nan(word)) return std::nan("");
  if (word.ends_with(',')) return std::nullopt;
  std::string usual(word);
  for (char& c : usual) c = c == ',' ? '.' : c == 'D' || c == 'd' ? 'e' : c;
  return parse_number(usual);
}

}  // namespace

TextReader::TextReader(ByteStream& stream, Continuation continuation)
    : stream_(stream), continuation_(continuation) {
  if (const char* encoding = wide_encoding(stream.peek(8))) stream.decode(encoding);
}

std::optional<std::string_view> TextReader::raw_line() {
  std::string_view text = stream_.peek(1);
  if (text.empty()) return std::nullopt;
  ++line_;
  std::size_t end = 0;
  while (end < text.size() && text[end] != '\n' && text[end] != '\r') {
    if (++end < text.size()) continue;
    if (end > max_line_bytes) {
      throw Error(fmt::format("it is longer than the limit of {} MiB", max_line_bytes >> 20));
    }
    text = stream_.peek(end + 1);
  }
  line_ended_ = end < text.size();
  text = stream_.peek(end + 2);
  const std::string_view ending = text.substr(end, 2);
  // Where lines end in a lone return, a line feed after one may be the start of binary data.
  if (line_ == 1) lone_returns_ = ending.starts_with('\r') && ending != "\r\n" && ending != "\r\r";
  stream_.skip(end + (ending == "\r\n" && !lone_returns_ ? 2 : line_ended_ ? 1 : 0));
  return text.substr(0, end);
}

void TextReader::join_continued_lines() {
  const auto continues = [](std::string_view line) {
    return line.ends_with('\\') && line.find('#') == npos;
  };
  std::string_view line = without_trailing_blanks(rest_);
  if (!continues(line)) return;
  joined_.clear();
  while (continues(line)) {
    joined_.append(line).back() = ' ';
    const std::optional<std::string_view> next = raw_line();
    if (!next) throw Error("the file is cut off after a backslash");
    if (joined_.size() > max_line_bytes) throw Error("it is continued beyond the limit of a line");
    line = without_trailing_blanks(*next);
  }
  rest_ = joined_.append(line);
}

bool TextReader::next_line() {
  rest_ = {};
  while (const std::optional<std::string_view> line = raw_line()) {
    rest_ = *line;
    if (continuation_ == Continuation::backslash) join_continued_lines();
    rest_ = without_indent(rest_);
    if (has_word()) {
      stopped_mid_line_ = !line_ended_;
      return true;
    }
    rest_ = {};
  }
  return false;
}

void TextReader::seek_word(std::string_view expected) {
  if (has_word() || next_line()) return;
  throw Error(fmt::format("the file is cut off: {} should follow", expected));
}

int TextReader::words_left(int most) const {
  int count = 0;
  for (std::string_view text = rest_; count < most; ++count) {
    const std::size_t size = first_word(text).size();
    if (size == 0) break;
    text = without_indent(text.substr(size));
  }
  return count;
}

std::string_view TextReader::peek_word() const {
  return first_word(rest_);
}

std::string_view TextReader::word() {
  const std::string_view first = first_word(rest_);
  rest_ = without_indent(rest_.substr(first.size()));
  return first;
}

bool TextReader::accept(std::string_view keyword) {
  if (!is_keyword(peek_word(), keyword)) return false;
  word();
  return true;
}

std::string_view TextReader::name() {
  std::string_view text = rest_;
  rest_ = {};
  for (std::size_t at = text.find('#'); at != npos; at = text.find('#', at + 1)) {
    const char next = at + 1 < text.size() ? text[at + 1] : ' ';
    if (is_blank(next) && (at == 0 || is_blank(text[at - 1]))) text = text.substr(0, at);
  }
  text = without_trailing_blanks(text);
  const bool quoted = text.size() > 1 && text[0] == '"' && text.find('"', 1) == text.size() - 1;
  return quoted ? text.substr(1, text.size() - 2) : text;
}

double TextReader::to_number(std::string_view word) {
  std::optional<double> value = parse_number(word);
  if (!value) {
    value = parse_unusual_number(word);
    if (!value) reject(word, "a number");
    saw_decimal_comma_ |= word.find(',') != npos;
  }
  saw_decimal_point_ = saw_decimal_point_ || word.find('.') != npos;
  if (saw_decimal_comma_ && saw_decimal_point_) {
    throw Error(fmt::format("{} leaves the file with both decimal commas and decimal points",
                            in_quotes(word)));
  }
  return *value;
}

std::int64_t TextReader::to_integer(std::string_view word) const {
  std::int64_t value = 0;
  const char* end = word.data() + word.size();
  const auto [stop, error] = std::from_chars(word.data(), end, value);
  if (stop == end && error == std::errc()) return value;
  // Array libraries write whole numbers as 3.0 or 3.000e+00.
  const std::optional<double> real = parse_number(word);
  if (!real || *real != std::trunc(*real)) reject(word, "a whole number");
  if (std::abs(*real) > 1e18) throw Error(in_quotes(word) + " is too large");
  return static_cast<std::int64_t>(*real);
}

bool TextReader::number_is_next() const {
  return parse_unusual_number(peek_word()).has_value();
}

void TextReader::reject(std::string_view word, std::string_view expected) const {
  const char* hint = word.find(',') != npos ? ": spaces part numbers, not commas"
                     : stopped_mid_line_    ? ": the file may be cut off"
                                            : "";
  if (word.empty()) throw Error(fmt::format("{} is missing{}", expected, hint));
  throw Error(fmt::format("{} is not {}{}", in_quotes(word), expected, hint));
}

std::string TextReader::at_line(std::uint64_t line, std::string_view message) {
  return line == 0 ? std::string(message) : fmt::format("line {}: {}", line, message);
}

double required_number(std::string_view word) {
  std::optional<double> value = parse_number(word);
  if (!value) value = parse_unusual_number(word);
  if (!value) throw Error(in_quotes(word) + " is not a number");
  return *value;
}

std::string_view trimmed(std::string_view text) {
  return without_trailing_blanks(without_indent(text));
}

bool is_keyword(std::string_view word, std::string_view keyword) {
  return std::ranges::equal(word, keyword, [](char c, char lower) {
    return (c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c) == lower;
  });
}

std::string in_quotes(std::string_view word) {
  constexpr std::size_t most_bytes = 60;
  std::string shown = to_utf8(word.substr(0, most_bytes));
  std::ranges::replace_if(shown, is_blank, ' ');
  return fmt::format("\"{}{}\"", shown, word.size() > most_bytes ? "..." : "");
}

}  // namespace bspwalk
