#include "search/hopping.h"

#include <algorithm>
#include <numeric>

#include "geometry/vacancies.h"

namespace repack {
namespace {

// What the moves need to know of a minimum, worked out when first needed.
class Survey {
 public:
  Survey(const Scene& scene, const Box& domain, Task& task) : scene_(scene), domain_(domain), task_(task) {}

  void forget() {
    squeezed_.clear();
    vacancies_.clear();
  }

  int squeezed_point() {
    if (squeezed_.empty()) {
      const std::vector<double> stress = stresses(scene_, domain_);
      squeezed_.resize(scene_.mobile);
      std::iota(squeezed_.begin(), squeezed_.end(), 0);
      std::stable_sort(squeezed_.begin(), squeezed_.end(),
                       [&](int a, int b) { return stress[a] > stress[b]; });
      task_.spend(Work{200} * count(stress));
    }
    return squeezed_[task_.random().rank(scene_.mobile)];
  }

  Point vacancy() {
    if (vacancies_.empty()) {
      vacancies_ = find_vacancies(scene_.points, scene_.mobile, domain_, 0.62);
      if (vacancies_.empty())
        vacancies_.push_back(
            {scene_.points[task_.random().below(scene_.mobile)] + task_.random().offset(0.5)});
      task_.spend(Work{600} * scene_.mobile);
    }
    return vacancies_[task_.random().rank(count(vacancies_))].place;
  }

 private:
  const Scene& scene_;
  const Box& domain_;
  Task& task_;
  std::vector<int> squeezed_;
  std::vector<Vacancy> vacancies_;
};

void shake(Scene& scene, Point centre, double radius, double reach, Random& random) {
  for (int i = 0; i < scene.mobile; ++i) {
    Point& p = scene.points[i];
    if (squared_distance(p, centre) < radius * radius) p = p + random.offset(reach);
  }
}

void perturb(Scene& scene, Survey& survey, Random& random) {
  const double choice = random.uniform();
  if (choice < 0.5) {
    scene.points[survey.squeezed_point()] = survey.vacancy();
  } else if (choice < 0.75) {
    shake(scene, {}, kInfinity, random.uniform(0.05, 0.45), random);
  } else {
    shake(scene, scene.points[survey.squeezed_point()], random.uniform(1.5, 4), random.uniform(0.3, 0.8),
          random);
  }
}

}  // namespace

void hop(Walker& walker, Minimiser& minimiser, int stale, Work until) {
  Task& task = minimiser.task();
  Survey survey(walker.scene, minimiser.domain(), task);
  Scene trial;
  while (walker.energy > 0 && walker.stale < stale && task.spent() < until) {
    trial = walker.scene;
    perturb(trial, survey, task.random());
    task.spend(Work{10} * count(trial.points));
    const double energy = minimiser.relax(trial, {walker.energy, 10});
    walker.stale = energy < 0.99 * walker.energy ? 0 : walker.stale + 1;
    if (energy >= walker.energy) continue;
    std::swap(walker.scene, trial);
    walker.energy = energy;
    survey.forget();
  }
}

}  // namespace repack
