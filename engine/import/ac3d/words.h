#pragma once

#include <algorithm>
#include <string_view>

#include "import/placed/numbers.h"
#include "import/readers/text_reader.h"

namespace bspwalk::ac3d {

/// The lines of a file, and the words of the one in hand. A word may be in quotes. It is no
/// TextReader, since # starts no comment, and a note is so many bytes of anything.
class Words {
 public:
  explicit Words(std::string_view text) : rest_(text) {}

  /// Moves to the next line that holds a word. False at the end of the file.
  bool next_line() {
    for (words_ = {}; words_.empty() && !rest_.empty(); ++line_) {
      const std::size_t end = std::min(rest_.find_first_of("\r\n"), rest_.size());
      words_ = trimmed(rest_.substr(0, end));
      rest_.remove_prefix(end);
      rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : rest_.empty() ? 0 : 1);
    }
    return !words_.empty();
  }
  void need_line() {
    if (!next_line()) throw Error("the file is cut off");
  }
  /// Passes over so many bytes after this line.
  void skip(std::size_t count) {
    if (count > rest_.size()) throw Error("the file is cut off");
    line_ += std::ranges::count(rest_.substr(0, count), '\n');
    rest_.remove_prefix(count);
    if (count > 0) rest_.remove_prefix(std::min(rest_.find_first_of("\r\n"), rest_.size()));
  }

  bool has_word() const { return !words_.empty(); }
  std::string_view word() {
    const bool is_quoted = words_.starts_with('"');
    if (is_quoted) words_.remove_prefix(1);
    const std::string_view found = words_.substr(0, words_.find_first_of(is_quoted ? "\"" : " \t"));
    words_ = trimmed(words_.substr(std::min(found.size() + 1, words_.size())));
    return found;
  }
  /// A word in quotes, or else the rest of the line.
  std::string_view name() { return words_.starts_with('"') ? word() : words_; }
  std::string_view needed_word() {
    if (!has_word()) throw Error(rest_.empty() ? "the file is cut off" : "a number is missing");
    return word();
  }
  double number() { return required_number(needed_word()); }
  Index count() { return index_in(needed_word(), 0); }
  template <int length>
  glm::vec<length, double> numbers() {
    glm::vec<length, double> all;
    for (int i = 0; i < length; ++i) all[i] = number();
    return all;
  }

  std::uint64_t line() const { return line_; }

 private:
  std::string_view rest_;
  std::string_view words_;
  std::uint64_t line_ = 0;
};

}  // namespace bspwalk::ac3d
