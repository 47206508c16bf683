// Membership in a short list.
#pragma once

#include <algorithm>

namespace repack {

/// By linear search.
template <class Container, class Item>
bool contains(const Container& container, const Item& item) {
  return std::find(container.begin(), container.end(), item) != container.end();
}

}  // namespace repack
