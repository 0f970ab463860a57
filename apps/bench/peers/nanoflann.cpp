// Times the directed Hausdorff distance with nanoflann in its fastest set-up: a search for the nearest point ends as
// soon as it finds one within the greatest distance so far.
//
// Usage: nanoflann <file of doubles: the x and y of P, then those of Q, for sets of one size>
// Prints JSON with the milliseconds, building the tree included, and the distance.
#include <nanoflann.hpp>

#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <limits>
#include <vector>

struct Cloud {
  std::vector<std::array<double, 2>> points;

  Cloud(const double* columns, std::size_t count) : points(count) {
    for (std::size_t i = 0; i < count; i++) points[i] = {columns[i], columns[count + i]};
  }
  std::size_t kdtree_get_point_count() const { return points.size(); }
  double kdtree_get_pt(std::size_t i, std::size_t axis) const { return points[i][axis]; }
  template <class Box>
  bool kdtree_get_bbox(Box&) const { return false; }
};

// A result set of nanoflann's, in squared distances.
struct NearestBeyond {
  double record;
  double nearest = std::numeric_limits<double>::max();

  bool addPoint(double distance, std::size_t) {
    nearest = std::min(nearest, distance);
    return nearest > record;
  }
  double worstDist() const { return nearest; }
  bool full() const { return true; }
  void sort() {}
};

using Tree = nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 2>;

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::ifstream file(argv[1], std::ios::binary | std::ios::ate);
  if (!file) return 2;
  std::vector<double> values(file.tellg() / sizeof(double));
  file.seekg(0).read(reinterpret_cast<char*>(values.data()), values.size() * sizeof(double));
  const std::size_t count = values.size() / 4;
  const Cloud p(values.data(), count), q(values.data() + 2 * count, count);

  const auto start = std::chrono::steady_clock::now();
  const Tree tree(2, q, nanoflann::KDTreeSingleIndexAdaptorParams(32));
  double record = 0;
  for (const auto& point : p.points) {
    NearestBeyond result{record};
    tree.findNeighbors(result, point.data(), {});
    record = std::max(record, result.nearest);
  }
  const double ms = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
  std::printf("{\"ms\": %f, \"result\": %.17g}\n", ms, std::sqrt(record));
}
