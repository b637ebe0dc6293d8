# nbs/_quarto.yml is a link to this file, since nbdev looks for it there.
project:
  type: website
  output-dir: _docs
  render: ["**/*.ipynb", "!checks/"]

from: markdown-smart # quotes stay straight, as in the code
format:
  html:
    theme: cosmo
    css: site.css
    toc: true
    toc-depth: 2
    code-overflow: wrap
    html-table-processing: none # site.css styles the frames
    html-math-method: katex
    grid: {sidebar-width: 250px, body-width: 900px, margin-width: 200px}

website:
  title: cflp
  search: true
  page-navigation: true
  navbar:
    background: primary
    search: true
    left:
      - {href: index.ipynb, text: Manual}
      - {href: guides/design.ipynb, text: For contributors}
  sidebar:
    - title: Manual
      style: docked
      collapse-level: 2
      contents:
        - href: index.ipynb
          text: Start here
        - section: Tutorials
          contents:
            - guides/first_plan.ipynb
            - guides/own_city.ipynb
            - guides/streets.ipynb
            - guides/what_if.ipynb
            - guides/sales_to_plan.ipynb
            - guides/one_site.ipynb
            - guides/over_years.ipynb
            - guides/estate.ipynb
            - guides/how_to.ipynb
        - section: Chapters
          contents:
            - data/readers.ipynb
            - market/bsim.ipynb
            - market/ippp.ipynb
            - search/starts.ipynb
            - search/tabu.ipynb
            - search/mes.ipynb
            - solver/bound.ipynb
            - analyses/duels.ipynb
            - market/overlap.ipynb
        - section: Reference
          contents:
            - interface.ipynb
            - reference/advice.ipynb
            - reference/data.ipynb
            - reference/markets.ipynb
            - reference/plans.ipynb
            - reference/offers_and_years.ipynb
            - reference/fits_and_risk.ipynb
            - app/command_line.ipynb
            - app/study.ipynb
            - app/study_files.ipynb
            - guides/formats.ipynb
            - guides/synthetic_city.ipynb
        - section: Limits and results
          contents:
            - guides/assumptions.ipynb
            - guides/trust.ipynb
            - guides/vilnius_study.ipynb
            - guides/performance.ipynb
    - title: For contributors
      style: docked
      collapse-level: 1
      contents:
        - guides/design.ipynb
        - guides/releasing.ipynb
        - release.ipynb
        - section: cflp.support
          contents:
            - href: support/index.ipynb
              text: Overview
            - support/wording.ipynb
            - support/naming.ipynb
            - support/messages.ipynb
            - support/errors.ipynb
            - support/progress.ipynb
            - support/projections.ipynb
            - support/regions.ipynb
            - support/kernels.ipynb
            - support/powers.ipynb
            - support/stopping.ipynb
            - support/lazy_rows.ipynb
            - support/parallel.ipynb
            - support/results.ipynb
            - support/whole_files.ipynb
        - section: cflp.core
          contents:
            - href: core/index.ipynb
              text: Overview
            - core/nests.ipynb
            - core/shares.ipynb
            - core/limits.ipynb
            - core/objective.ipynb
            - core/first_plans.ipynb
            - core/moves.ipynb
            - core/decisions.ipynb
            - core/accounts.ipynb
            - core/alone.ipynb
            - core/guards.ipynb
            - core/instances.ipynb
        - section: cflp.solver
          contents:
            - href: solver/index.ipynb
              text: Overview
            - solver/tuning.ipynb
            - solver/presolve.ipynb
            - solver/nested_bound.ipynb
            - solver/knapsacks.ipynb
            - solver/subgradient.ipynb
            - solver/smooth.ipynb
            - solver/ascent.ipynb
            - solver/local_search.ipynb
            - solver/branching.ipynb
            - solver/neighbourhoods.ipynb
            - solver/screening.ipynb
            - solver/decomposition.ipynb
            - solver/pools.ipynb
            - solver/cost_shares.ipynb
            - solver/blocks.ipynb
            - solver/parts.ipynb
            - solver/jobs.ipynb
            - solver/rounds.ipynb
            - solver/solving.ipynb
            - solver/few_sites.ipynb
            - solver/best_shops.ipynb
            - solver/guarded.ipynb
        - section: cflp.data
          contents:
            - href: data/index.ipynb
              text: Overview
            - data/row_names.ipynb
            - data/columns.ipynb
            - data/numbers.ipynb
            - data/labels.ipynb
            - data/readings.ipynb
            - data/months.ipynb
            - data/dates.ipynb
            - data/closures.ipynb
            - data/chains.ipynb
            - data/encodings.ipynb
            - data/tables.ipynb
            - data/files.ipynb
            - data/double_counts.ipynb
            - data/census_grids.ipynb
            - data/written_places.ipynb
            - data/coordinates.ipynb
            - data/rasters.ipynb
            - data/overpass.ipynb
            - data/extracts.ipynb
            - data/shop_kinds.ipynb
            - data/osm.ipynb
            - data/cleaning.ipynb
            - data/gathering.ipynb
            - data/districts.ipynb
            - data/mapped_people.ipynb
            - data/routing_replies.ipynb
            - data/travel.ipynb
            - data/pairing.ipynb
            - data/flows.ipynb
            - data/observed_trips.ipynb
            - data/periods.ipynb
            - data/history_layouts.ipynb
            - data/history_figures.ipynb
            - data/histories.ipynb
            - data/ledgers.ipynb
        - section: cflp.roads
          contents:
            - href: roads/index.ipynb
              text: Overview
            - roads/road_rules.ipynb
            - roads/network.ipynb
            - roads/snapping.ipynb
            - roads/routing.ipynb
            - roads/backdrop.ipynb
            - roads/cut_off.ipynb
            - roads/roads.ipynb
            - roads/journeys.ipynb
        - section: cflp.market
          contents:
            - href: market/index.ipynb
              text: Overview
            - market/money.ipynb
            - market/effects.ipynb
            - market/model.ipynb
            - market/huff.ipynb
            - market/presets.ipynb
            - market/units.ipynb
            - market/attraction.ipynb
            - market/consistency.ipynb
            - market/smoothing.ipynb
            - market/areas.ipynb
            - market/demand.ipynb
            - market/market.ipynb
            - market/announcements.ipynb
            - market/matching.ipynb
            - market/damping.ipynb
            - market/standard_models.ipynb
            - market/sample_city.ipynb
            - market/land.ipynb
            - market/likely.ipynb
            - market/picked_spots.ipynb
            - market/density.ipynb
            - market/habit.ipynb
            - market/new_shops.ipynb
            - market/places.ipynb
            - market/plausible.ipynb
            - market/search_areas.ipynb
        - section: cflp.problem
          contents:
            - href: problem/index.ipynb
              text: Overview
            - problem/costs.ipynb
            - problem/moves.ipynb
            - problem/options.ipynb
            - problem/candidates.ipynb
            - problem/matrices.ipynb
            - problem/floors.ipynb
            - problem/problem.ipynb
            - problem/overrides.ipynb
            - problem/scenario_accounts.ipynb
            - problem/sensitivity.ipynb
            - problem/gains.ipynb
            - problem/next_market.ipynb
            - problem/saving.ipynb
            - problem/bands.ipynb
            - problem/tables.ipynb
            - problem/plan.ipynb
            - problem/takings.ipynb
            - problem/catchments.ipynb
            - problem/cautions.ipynb
            - problem/loading.ipynb
            - problem/solving.ipynb
        - section: cflp.search
          contents:
            - href: search/index.ipynb
              text: Overview
            - search/memory.ipynb
            - search/settings.ipynb
            - search/neighbours.ipynb
            - search/experiments.ipynb
        - section: cflp.calibration
          contents:
            - href: calibration/index.ipynb
              text: Overview
            - calibration/breaks.ipynb
            - calibration/lives.ipynb
            - calibration/events.ipynb
            - calibration/ramps.ipynb
            - calibration/tuning.ipynb
            - calibration/posterior.ipynb
            - calibration/pairs.ipynb
            - calibration/specifications.ipynb
            - calibration/spending.ipynb
            - calibration/sales.ipynb
            - calibration/spatial_effects.ipynb
            - calibration/trips.ipynb
            - calibration/censoring.ipynb
            - calibration/accuracy.ipynb
            - calibration/baselines.ipynb
            - calibration/selection.ipynb
            - calibration/forecasts.ipynb
            - calibration/estate_scores.ipynb
            - calibration/results.ipynb
            - calibration/estate.ipynb
            - calibration/changes.ipynb
            - calibration/history_fits.ipynb
            - calibration/reuse.ipynb
            - calibration/fitting.ipynb
        - section: cflp.analyses
          contents:
            - href: analyses/index.ipynb
              text: Overview
            - analyses/frontiers.ipynb
            - analyses/next_best.ipynb
            - analyses/terms.ipynb
            - analyses/stacking.ipynb
            - analyses/schedule.ipynb
            - analyses/long_schedules.ipynb
            - analyses/build_orders.ipynb
            - analyses/roll_outs.ipynb
            - analyses/scenarios.ipynb
            - analyses/robust.ipynb
            - analyses/enumeration.ipynb
            - analyses/follower.ipynb
            - analyses/leader.ipynb
            - analyses/duel_results.ipynb
            - analyses/offers.ipynb
            - analyses/explanations.ipynb
            - analyses/estates.ipynb
            - analyses/profiles.ipynb
            - analyses/investments.ipynb
            - analyses/appraisals.ipynb
            - analyses/loading.ipynb
            - analyses/comparisons.ipynb
        - section: cflp.report
          contents:
            - href: report/index.ipynb
              text: Overview
            - report/tables.ipynb
            - report/rendering.ipynb
            - report/pages.ipynb
            - report/caution_words.ipynb
            - report/data_words.ipynb
            - report/money_words.ipynb
            - report/sums.ipynb
            - report/words.ipynb
            - report/announced_words.ipynb
            - report/plan_words.ipynb
            - report/style.ipynb
            - report/shade.ipynb
            - report/scenes.ipynb
            - report/problems.ipynb
            - report/plan_scenes.ipynb
            - report/assumptions.ipynb
            - report/layers.ipynb
            - report/inline_map.ipynb
            - report/plan_pages.ipynb
            - report/writers.ipynb
            - report/tiles.ipynb
            - report/documents.ipynb
            - report/plan_files.ipynb
            - report/site_pages.ipynb
            - report/planned_shops.ipynb
            - report/finance.ipynb
            - report/schedules.ipynb
            - report/fonts.ipynb
            - report/charts.ipynb
            - report/labels.ipynb
            - report/static_maps.ipynb
            - report/input_maps.ipynb
            - report/leaflet.ipynb
            - report/web_maps.ipynb
            - report/shop_pages.ipynb
            - report/appraisal_files.ipynb
            - report/comparison_pages.ipynb
            - report/duel_pages.ipynb
            - report/fits.ipynb
            - report/json_results.ipynb
            - report/markets.ipynb
            - report/outlooks.ipynb
            - report/plan_lists.ipynb
        - section: cflp.app
          contents:
            - href: app/index.ipynb
              text: Overview
            - app/sketches.ipynb
            - app/desks.ipynb
            - app/placed_rows.ipynb
            - app/valuers.ipynb
            - app/stages.ipynb
            - app/workshops.ipynb
            - app/gestures.ipynb
            - app/pins.ipynb
            - app/click_map.ipynb
            - app/controls.ipynb
            - app/panels.ipynb
            - app/screen.ipynb
            - app/explorer.ipynb
            - app/study_cache.ipynb
            - app/visits.ipynb
            - app/server.ipynb
            - app/serving.ipynb
            - app/flags.ipynb
            - app/console.ipynb
            - app/terminal.ipynb
            - app/parsing.ipynb
            - app/study_inputs.ipynb
            - app/inputs.ipynb
            - app/jobs.ipynb
            - app/stated_totals.ipynb
            - app/study_fits.ipynb
            - app/trades.ipynb
            - app/formats.ipynb
            - app/other_demand.ipynb
            - app/own_shops.ipynb
            - app/study_maps.ipynb
            - app/study_markets.ipynb
            - app/checking.ipynb
            - app/study_jobs.ipynb
            - app/entry.ipynb
            - app/advice.ipynb
