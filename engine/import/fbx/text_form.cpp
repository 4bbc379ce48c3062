// A record is a name and a colon, values parted by commas, and perhaps records in braces. An array
// is "*COUNT { a: numbers }".

#include <algorithm>

#include "import/fbx/record.h"
#include "import/readers/text_reader.h"

namespace bspwalk::fbx {
namespace {

class TextParser {
 public:
  explicit TextParser(std::string_view text) : text_(text) {}

  void read_children(Record& parent, int depth) {
    if (depth > max_record_depth) fail("its records nest too deep");
    while (skip_blanks() && !accept('}')) {
      const std::string_view name = take_word();
      if (name.empty() || !accept(':')) fail("it is not FBX: expected a name and a colon");
      Record& record = parent.children.emplace_back(Record{name});
      read_values(record);
      if (skip_blanks() && accept('{')) read_children(record, depth + 1);
    }
    if (depth > 0 && has_ended_) fail("the file is cut off: a brace is not closed");
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw Error(TextReader::at_line(std::ranges::count(text_.substr(0, at_), '\n') + 1, cause));
  }

  /// Passes over comments too. False at the end of the file.
  bool skip_blanks() {
    while (at_ < text_.size() &&
           (static_cast<unsigned char>(text_[at_]) <= ' ' || text_[at_] == ';')) {
      at_ = text_[at_] == ';' ? std::min(text_.find_first_of("\r\n", at_), text_.size()) : at_ + 1;
    }
    has_ended_ = at_ == text_.size();
    return !has_ended_;
  }

  bool accept(char wanted) {
    const bool found = text_.substr(at_).starts_with(wanted);
    at_ += found ? 1 : 0;
    return found;
  }

  std::string_view take_word() {
    const std::size_t start = at_;
    at_ = std::min(text_.find_first_of(" \t\r\n,:;{}\"", at_), text_.size());
    return text_.substr(start, at_ - start);
  }

  /// Takes `end` too, but does not return it.
  std::string_view take_until(char end) {
    const std::size_t start = at_;
    const std::size_t stop = text_.find(end, at_);
    if (stop == std::string_view::npos) fail("the file is cut off");
    at_ = stop + 1;
    return text_.substr(start, stop - start);
  }

  void read_values(Record& record) {
    while (skip_blanks()) {
      const std::size_t start = at_;
      if (accept('"')) {
        record.values.push_back({Value::quoted, take_until('"')});
      } else if (accept('*')) {
        take_until('{');
        const std::string_view body = take_until('}');
        record.values.push_back({Value::words, body.substr(body.find(':') + 1)});
      } else if (!accept(',')) {
        const std::string_view word = take_word();
        if (word.empty() || accept(':')) {  // A brace, or the next record.
          at_ = start;
          return;
        }
        record.values.push_back({Value::word, word});
      }
    }
  }

  std::string_view text_;
  std::size_t at_ = 0;
  bool has_ended_ = false;
};

}  // namespace

Record parse_text(std::string_view text) {
  Record root;
  TextParser(text).read_children(root, 0);
  return root;
}

}  // namespace bspwalk::fbx
