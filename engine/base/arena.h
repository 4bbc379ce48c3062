#pragma once

#include <algorithm>
#include <memory>
#include <type_traits>
#include <vector>

namespace bspwalk {

/// Hands out runs of T that never move, and frees them all at once. For one thread at a time.
template <class T>
class Arena {
  static_assert(std::is_trivially_destructible_v<T>);

 public:
  T* allocate(std::size_t count) {
    std::vector<T>& block = block_with_room(count);
    block.resize(block.size() + count);
    return block.data() + block.size() - count;
  }
  T* add(const T& item) { return &block_with_room(1).emplace_back(item); }

  std::size_t size() const {
    std::size_t count = 0;
    for (const std::vector<T>& block : blocks_) count += block.size();
    return count;
  }

  template <class Visit>
  void for_each(Visit visit) {
    for (std::vector<T>& block : blocks_) std::ranges::for_each(block, visit);
  }

 private:
  std::vector<T>& block_with_room(std::size_t count) {
    if (blocks_.empty() || blocks_.back().size() + count > blocks_.back().capacity()) {
      const std::size_t grown = std::size_t{256} << std::min<std::size_t>(blocks_.size(), 12);
      blocks_.emplace_back().reserve(std::max(count, grown));
    }
    return blocks_.back();
  }

  std::vector<std::vector<T>> blocks_;
};

}  // namespace bspwalk
