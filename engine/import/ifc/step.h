// The text form of IFC: ISO 10303-21, or STEP.

#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/index.h"

namespace bspwalk::ifc {

using Id = std::uint32_t;
class StepFile;

/// An entity is written #12=IFCWALL(...).
struct Record {
  const char* start;
  Index size;
  Index line;
  Id id;
  std::uint16_t equals;
  std::uint16_t bracket;

  std::string_view type() const { return {start + equals + 1, start + bracket}; }
};

/// A number, a string, an enumerator, a list or a reference to an entity; or nothing, which the
/// file writes as $. It lasts as long as its file. Asking for the wrong kind throws Error.
class Value {
 public:
  Value() = default;

  explicit operator bool() const { return spelling_ != "$" && spelling_ != "*"; }
  bool is_reference() const { return spelling_.starts_with('#'); }
  bool is_list() const { return spelling_.starts_with('('); }
  bool is_text() const { return spelling_.starts_with('\''); }
  /// A flag that is unknown or left out is not false.
  bool is_false() const { return spelling_ == ".F."; }
  /// In upper case and without blanks. A string is spelled as a number in quotes.
  std::string_view spelling() const { return spelling_; }

  Id id() const { return record_ ? record_->id : written_id(); }
  /// The class of an entity, or the name around a value as in IFCARCINDEX((1,2,3)), or empty.
  std::string_view type() const;
  /// What that name is around; or else the value itself.
  Value untyped() const;
  /// An entity's attributes, as a list.
  Value attributes() const;
  /// One of them, or nothing if there are too few.
  Value operator[](std::size_t attribute) const;
  /// The entities that an entity's attributes refer to.
  std::vector<Value> references() const;

  /// A list's only member.
  Value within_brackets() const { return part(spelling_.substr(1, spelling_.size() - 2)); }
  /// Empty for nothing.
  std::vector<Value> items() const;
  /// Reads as many of a list's numbers as fit, and returns how many it has.
  std::size_t numbers(std::span<double> into) const;
  double number() const;
  double number_or(double fallback) const { return *this ? number() : fallback; }
  /// For a number that counts from 1 in a list of `size`, its place from 0.
  std::size_t index(std::size_t size) const;
  /// In UTF-8. Empty for all but a string.
  std::string text() const;

  /// `cause`, after the value's line.
  std::string at_line(std::string_view cause) const;
  /// Throws Error that says so.
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  friend StepFile;
  Value(const StepFile& file, std::string_view spelling, Index line, const Record* record = nullptr)
      : file_(&file), record_(record), spelling_(spelling), line_(line) {}
  /// A reference is looked up here, once.
  Value part(std::string_view spelling) const;
  const Record& record() const;
  Id written_id() const;

  const StepFile* file_ = nullptr;
  const Record* record_ = nullptr;  ///< That it refers to, if that exists.
  std::string_view spelling_ = "$";
  Index line_ = 0;
};

/// Safe to read from any number of threads.
class StepFile {
 public:
  /// Throws Error with the line and the cause.
  explicit StepFile(std::string source);
  StepFile(const StepFile&) = delete;
  StepFile& operator=(const StepFile&) = delete;

  std::size_t bytes() const { return statements_.size(); }
  /// Those whose first attribute is a string, as an object's GlobalId is; in the file's order.
  const std::vector<Value>& named_entities() const { return named_; }
  std::vector<Value> entities_of(std::string_view type) const;

 private:
  friend Value;
  void add(std::string_view statement, Index line);
  void index_by_id();
  Value reference_to(const Record& record) const;
  const Record* find(Id id) const;

  std::string source_;
  std::string statements_;       ///< Each string is replaced by its offset in `source_`.
  std::vector<Record> records_;  ///< By id.
  /// For each id shifted right by `shift_`, the first record with at least that.
  std::vector<Index> first_records_;
  int shift_ = 0;
  std::vector<Value> named_;
  std::unordered_map<std::string_view, std::vector<Id>> ids_by_type_;
};

}  // namespace bspwalk::ifc
