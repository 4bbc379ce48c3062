#pragma once

#include "import/readers/byte_stream.h"

namespace bspwalk {

inline constexpr std::size_t max_line_bytes = std::size_t{64} << 20;

/// Lines, words and numbers of text in any encoding, with any line ends and with # comments.
/// Errors do not name the line: `naming_the_line` adds that. Words last until the next line.
class TextReader {
 public:
  /// Whether a backslash at the end of a line, outside a comment, joins the next line to it.
  enum class Continuation { none, backslash };

  explicit TextReader(ByteStream& stream, Continuation continuation = Continuation::none);

  /// Moves to the next line that holds a word. False at the end of the file.
  bool next_line();
  /// Moves on to the next line if this one has no more words. Throws if the file ends first.
  void seek_word(std::string_view expected);
  bool has_word() const { return !rest_.empty() && rest_[0] != '#'; }
  /// The words left in the line, counted up to `most`.
  int words_left(int most) const;

  /// Empty at the end of the line.
  std::string_view peek_word() const;
  std::string_view word();
  /// Consumes the next word if it is `keyword`, which is in lower case, in any case.
  bool accept(std::string_view keyword);
  /// The rest of the line, without quotes or a comment. A comment starts with a # between blanks,
  /// so "Wall#2" and "Door #A" stay whole.
  std::string_view name();

  /// These throw Error unless the word is one. A number may be infinite or not a number.
  double number() { return to_number(word()); }
  std::int64_t integer() { return to_integer(word()); }
  double to_number(std::string_view word);
  std::int64_t to_integer(std::string_view word) const;
  bool number_is_next() const;

  std::uint64_t line() const { return line_; }
  /// The last line that held a word was not ended.
  bool stopped_mid_line() const { return stopped_mid_line_; }
  bool saw_decimal_comma() const { return saw_decimal_comma_; }

  /// Calls `read`, and puts the current line's number before the message of any Error.
  template <class Read>
  void naming_the_line(Read read) const {
    try {
      read();
    } catch (const Cancelled&) {
      throw;
    } catch (const Error& error) {
      throw Error(at_line(line_, error.what()));
    }
  }
  /// Line 0 stands for none.
  static std::string at_line(std::uint64_t line, std::string_view message);

 private:
  std::optional<std::string_view> raw_line();
  void join_continued_lines();
  [[noreturn]] void reject(std::string_view word, std::string_view expected) const;

  ByteStream& stream_;
  Continuation continuation_;
  std::string_view rest_;  ///< Never starts with a blank.
  std::string joined_;
  std::uint64_t line_ = 0;
  bool line_ended_ = true;
  bool stopped_mid_line_ = false;
  bool lone_returns_ = false;
  bool saw_decimal_comma_ = false;
  bool saw_decimal_point_ = false;
};

/// A word as a number, which may have a decimal comma or not be finite. Throws Error if it is none.
double required_number(std::string_view word);

/// Without the blanks at its ends.
std::string_view trimmed(std::string_view text);

/// Whether `word` is `keyword`, which is in lower case, in any case.
bool is_keyword(std::string_view word, std::string_view keyword);

/// A word of a file, made short and printable for a message.
std::string in_quotes(std::string_view word);

}  // namespace bspwalk
