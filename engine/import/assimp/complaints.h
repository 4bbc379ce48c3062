#pragma once

#include <assimp/LogStream.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace bspwalk {

/// Assimp carries on past much damage, and only its log tells.
class Complaints : public Assimp::LogStream {
 public:
  void write(const char* line) override;

  /// A reason to refuse the file, or empty.
  const std::string& damage() const { return damage_; }
  /// Of what was left out.
  std::vector<std::string> warnings() const;

 private:
  std::string damage_;
  std::string first_loss_;
  std::size_t losses_ = 0;
};

/// One line of printable text, for Assimp quotes whatever bytes it stumbled on.
std::string printable(std::string_view message);

}  // namespace bspwalk
