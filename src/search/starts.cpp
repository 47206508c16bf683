#include "search/starts.h"

#include <algorithm>
#include <numeric>

#include "geometry/vacancies.h"

namespace repack {
namespace {

constexpr double kJitter = 0.03;

// Staggered rows that fill `box`; `halves` counts the columns of the even and of the odd rows together.
void add_rows(Points& points, const Box& box, int rows, int halves, int phase) {
  for (int row = 0; row < rows; ++row) {
    const double y = box.low.y + box.size().y * row / std::max(1, rows - 1);
    for (int half = (row + phase) % 2; half < halves; half += 2) {
      points.push_back({box.low.x + box.size().x * half / std::max(1, halves - 1), y});
    }
  }
}

Points staggered_start(Point size, int wanted, Random& random) {
  const int rows = std::max(2, static_cast<int>(size.y / kRowHeight + 1 + random.uniform(-0.4, 1)));
  const int halves = std::max(2, static_cast<int>(2.0 * wanted / rows + random.uniform(-0.2, 1.8)));
  Points points;
  add_rows(points, {{}, size}, rows, halves, random.below(2));
  return points;
}

// A hexagonal lattice at any angle, of about the density that is wanted.
Points tilted_start(Point size, double pitch, Random& random) {
  const double angle = random.chance(0.5) ? random.uniform(-0.15, 0.15) : random.uniform(0, kPi / 3);
  const Point along = pitch * Point{std::cos(angle), std::sin(angle)};
  const Point across = 0.5 * along + kRowHeight * Point{-along.y, along.x};
  const Box box{{}, size};
  const Point origin = random.inside(box);
  const double area = cross(along, across);
  const Box reach = box.grown(0.4);
  Box indices;
  for (const Point corner :
       {reach.low, reach.high, Point{reach.low.x, reach.high.y}, Point{reach.high.x, reach.low.y}}) {
    indices.include({cross(corner - origin, across) / area, cross(along, corner - origin) / area});
  }
  Points points;
  for (int j = static_cast<int>(indices.low.y); j <= static_cast<int>(indices.high.y); ++j) {
    for (int i = static_cast<int>(indices.low.x); i <= static_cast<int>(indices.high.x); ++i) {
      const Point p = origin + i * along + j * across;
      if (reach.excess(p) <= 0) points.push_back(box.clamp(p));
    }
  }
  return points;
}

}  // namespace

Scene random_start(const Box& domain, const Points& fixed, int wanted, Task& task) {
  Random& random = task.random();
  const bool turn = random.chance(0.5);
  const Point span{std::max(0.0, domain.size().x), std::max(0.0, domain.size().y)};
  const Point size = turn ? transposed(span) : span;
  const bool rows = random.chance(0.7);
  const Points points = rows ? staggered_start(size, wanted + count(fixed), random)
                             : tilted_start(size, random.uniform(0.97, 1.03), random);
  const CellGrid obstacles(domain, fixed);
  Scene scene;
  for (const Point point : points) {
    const Point p = domain.low + (turn ? transposed(point) : point) + random.offset(kJitter);
    if (!obstacles.any_near(p, 0.7)) scene.points.push_back(p);
  }
  task.spend(Work{60} * count(points));
  if (fixed.empty() && count(scene.points) > wanted && rows) {
    random.shuffle(scene.points);
    scene.points.resize(wanted);
  }
  scene.mobile = count(scene.points);
  scene.points.insert(scene.points.end(), fixed.begin(), fixed.end());
  adjust_count(scene, domain, wanted, task);
  return scene;
}

void adjust_count(Scene& scene, const Box& domain, int wanted, Task& task) {
  Random& random = task.random();
  if (scene.mobile > wanted) {
    std::vector<double> stress = stresses(scene, domain);
    task.spend(Work{150} * count(stress));
    while (scene.mobile > wanted) {
      const int worst =
          static_cast<int>(std::max_element(stress.begin(), stress.begin() + scene.mobile) - stress.begin());
      for (int i = 0; i < scene.mobile; ++i) {
        if (squared_distance(scene.points[i], scene.points[worst]) < 1) stress[i] /= 4;
      }
      stress.erase(stress.begin() + worst);
      scene.remove_mobile(worst);
      task.spend(Work{3} * count(stress));
    }
  }
  if (scene.mobile == wanted) return;
  std::vector<Vacancy> vacancies = find_vacancies(scene.points, count(scene.points), domain, 0.5);
  task.spend(Work{1000} * count(scene.points));
  while (scene.mobile < wanted) {
    if (vacancies.empty()) {
      scene.add_mobile(random.inside(domain));
      continue;
    }
    const Point p = vacancies[random.rank(std::min(count(vacancies), 4))].place;
    scene.add_mobile(p + random.offset(kJitter));
    const auto filled = [&](const Vacancy& vacancy) { return squared_distance(vacancy.place, p) < 0.6; };
    vacancies.erase(std::remove_if(vacancies.begin(), vacancies.end(), filled), vacancies.end());
  }
}

}  // namespace repack
