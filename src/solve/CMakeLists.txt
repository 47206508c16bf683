target_sources(repack_objects PRIVATE
  order/order_attempt.cpp order/order_verdict.cpp order/size_by_size.cpp order/solve_order.cpp
  order/fit_order.cpp
  plan/allocation.cpp plan/capacity_estimate.cpp plan/kinds.cpp plan/plan.cpp plan/purchase.cpp plan/sharing.cpp
  plan/cost_bound.cpp plan/cover.cpp plan/cover_search.cpp plan/part_shares.cpp plan/pattern_pool.cpp plan/plan_order.cpp
  plan/plan_snapshot.cpp plan/supplies.cpp
  steps/few_moves.cpp steps/matching.cpp steps/sequence.cpp steps/steps.cpp
  attempt.cpp certificate.cpp check.cpp fit.cpp offcut.cpp rows.cpp solve.cpp fit_parameter.cpp verdict.cpp)
