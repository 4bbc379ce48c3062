#pragma once

#include <algorithm>
#include <atomic>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace bspwalk {

/// An array whose copies share their items until one of them is changed, and which a longer array
/// can begin with at no cost. Reading is as quick as a vector's, and never copies.
template <class T>
class SharedArray {
 public:
  using value_type = T;
  using const_iterator = const T*;

  /// How many times its size `leave_room` lets an array be extended to.
  static constexpr std::size_t room = 3;

  SharedArray() = default;
  /// Spare capacity is kept, as room for `extended`.
  SharedArray(std::vector<T> items) : store_(std::make_shared<Store>(std::move(items))) { look(); }
  SharedArray(const SharedArray&) = default;
  SharedArray(SharedArray&& other) noexcept
      : store_(std::move(other.store_)), items_(std::exchange(other.items_, {})) {}
  SharedArray& operator=(SharedArray other) noexcept {
    store_.swap(other.store_);
    items_ = other.items_;
    return *this;
  }
  ~SharedArray() = default;

  const T& operator[](std::size_t i) const { return items_[i]; }
  const T* data() const { return items_.data(); }
  const T* begin() const { return data(); }
  const T* end() const { return data() + size(); }
  std::size_t size() const { return items_.size(); }
  bool empty() const { return items_.empty(); }
  bool operator==(const SharedArray& other) const { return std::ranges::equal(*this, other); }

  std::span<T> edit() { return own(); }
  void push_back(T item) {
    own().push_back(item);
    look();
  }
  void resize(std::size_t count) {
    own().resize(count);
    look();
  }
  /// Sets addresses aside for an `extended` array. They take no memory until they are used.
  void leave_room() {
    own().reserve(room * size());
    look();
  }

  /// These items and `count` more, which `fill(std::span<T>)` sets. The first such array lies over
  /// this one if there is room; any other is a copy. Safe from any thread.
  template <class Fill>
  SharedArray extended(std::size_t count, Fill fill) const {
    SharedArray longer = *this;
    if (count == 0) return longer;
    if (!store_ || store_->is_extended.exchange(true) ||
        store_->items.capacity() < size() + count) {
      longer = copied(size() + count);
    }
    longer.store_->items.resize(size() + count);
    longer.look();
    fill(std::span(longer.store_->items).subspan(size()));
    return longer;
  }

 private:
  struct Store {
    explicit Store(std::vector<T> first) : items(std::move(first)) {}
    std::vector<T> items;
    std::atomic<bool> is_extended{false};
  };

  std::vector<T> copied(std::size_t capacity) const {
    std::vector<T> items;
    items.reserve(capacity);
    items.assign(begin(), end());
    return items;
  }
  std::vector<T>& own() {
    if (store_.use_count() != 1 || store_->items.size() != size()) *this = copied(size());
    return store_->items;
  }
  void look() { items_ = store_->items; }

  std::shared_ptr<Store> store_;
  std::span<const T> items_;
};

}  // namespace bspwalk
