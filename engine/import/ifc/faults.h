// One bad shape must not cost the file. What goes wrong is kept as a fault, and becomes a warning.

#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.h"

namespace bspwalk::ifc {

/// Thrown at a valid entity of a class that cannot be drawn.
struct Unsupported : Error {
  explicit Unsupported(std::string_view type)
      : Error((type.empty() ? "an entity of several classes" : std::string(type.substr(0, 60))) +
              " is not read") {}
};

enum class Loss : std::uint8_t { shape, face, cut, data };

struct Fault {
  Loss loss;
  std::string cause;
};
using Faults = std::vector<Fault>;

/// Calls `work`, and notes any Error but those that end the reading: LimitError and Cancelled.
/// Returns whether it finished.
template <class Work>
bool attempt(Loss loss, Faults& faults, Work work) {
  try {
    work();
    return true;
  } catch (const LimitError&) {
    throw;
  } catch (const Cancelled&) {
    throw;
  } catch (const Error& error) {
    faults.push_back({loss, error.what()});
    return false;
  }
}

/// Makes a sentence of each kind of fault, which names the elements that have it.
class FaultReport {
 public:
  /// `element` is empty for the file as a whole.
  void add(const std::string& element, const Faults& faults);
  std::vector<std::string> warnings() const;

 private:
  std::map<std::pair<Loss, std::string>, std::vector<std::string>> elements_;
};

}  // namespace bspwalk::ifc
