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
            - guides/how_to.ipynb
        - section: Chapters
          contents:
            - data/readers.ipynb
            - market/bsim.ipynb
            - sites/ippp.ipynb
            - search/starts.ipynb
            - search/tabu.ipynb
            - search/mes.ipynb
            - bounds/bound.ipynb
            - rivals/duels.ipynb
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
            - app/advice.ipynb
            - guides/formats.ipynb
            - guides/synthetic_city.ipynb
        - section: Limits and results
          contents:
            - guides/assumptions.ipynb
            - guides/forecasts.ipynb
            - guides/in_time.ipynb
            - guides/trust.ipynb
            - guides/vilnius_study.ipynb
            - guides/performance.ipynb
            - guides/clicks.ipynb
    - title: For contributors
      style: docked
      collapse-level: 1
      contents:
        - guides/design.ipynb
        - guides/releasing.ipynb
        - section: cflp.support
          contents:
            - href: support/index.ipynb
              text: Overview
            - support/wording.ipynb
            - support/naming.ipynb
            - support/errors.ipynb
            - support/money.ipynb
            - support/progress.ipynb
            - support/projections.ipynb
            - support/regions.ipynb
            - support/kernels.ipynb
            - support/powers.ipynb
            - support/stopping.ipynb
            - support/lazy_rows.ipynb
            - support/parallel.ipynb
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
            - core/instances.ipynb
        - section: cflp.data
          contents:
            - href: data/index.ipynb
              text: Overview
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
            - data/osm.ipynb
            - data/cleaning.ipynb
            - data/gathering.ipynb
        - section: cflp.travel
          contents:
            - href: travel/index.ipynb
              text: Overview
            - travel/routing_replies.ipynb
            - travel/travel.ipynb
            - travel/pairing.ipynb
            - travel/flows.ipynb
            - travel/observed_trips.ipynb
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
        - section: cflp.output
          contents:
            - href: output/index.ipynb
              text: Overview
            - output/scenes.ipynb
            - output/style.ipynb
            - output/fonts.ipynb
            - output/charts.ipynb
            - output/static_maps.ipynb
            - output/input_maps.ipynb
            - output/leaflet.ipynb
            - output/web_maps.ipynb
            - output/inline_map.ipynb
            - output/report.ipynb
            - output/writers.ipynb
            - output/documents.ipynb
        - section: cflp.market
          contents:
            - href: market/index.ipynb
              text: Overview
            - market/effects.ipynb
            - market/model.ipynb
            - market/huff.ipynb
            - market/presets.ipynb
            - market/units.ipynb
            - market/attraction.ipynb
            - market/consistency.ipynb
            - market/smoothing.ipynb
            - market/areas.ipynb
            - market/market.ipynb
            - market/standard_models.ipynb
            - market/sample_city.ipynb
        - section: cflp.sites
          contents:
            - href: sites/index.ipynb
              text: Overview
            - sites/land.ipynb
            - sites/likely.ipynb
        - section: cflp.history
          contents:
            - href: history/index.ipynb
              text: Overview
            - history/periods.ipynb
            - history/layouts.ipynb
            - history/figures.ipynb
            - history/readers.ipynb
            - history/ledgers.ipynb
            - history/breaks.ipynb
            - history/lives.ipynb
            - history/events.ipynb
            - history/ramps.ipynb
        - section: cflp.question
          contents:
            - href: question/index.ipynb
              text: Overview
            - question/costs.ipynb
            - question/moves.ipynb
            - question/options.ipynb
            - question/questions.ipynb
            - question/sensitivity.ipynb
            - question/gains.ipynb
            - question/next_market.ipynb
        - section: cflp.plan
          contents:
            - href: plan/index.ipynb
              text: Overview
            - plan/figures.ipynb
            - plan/drawing.ipynb
            - plan/cautions.ipynb
            - plan/summaries.ipynb
            - plan/assumptions.ipynb
            - plan/reporting.ipynb
            - plan/exports.ipynb
            - plan/saving.ipynb
            - plan/plan.ipynb
        - section: cflp.years
          contents:
            - href: years/index.ipynb
              text: Overview
            - years/terms.ipynb
            - years/stacking.ipynb
            - years/cash_flows.ipynb
            - years/schedule_reports.ipynb
            - years/schedule.ipynb
        - section: cflp.problem
          contents:
            - href: problem/index.ipynb
              text: Overview
            - problem/maps.ipynb
            - problem/matrices.ipynb
            - problem/problem.ipynb
            - problem/loading.ipynb
        - section: cflp.bounds
          contents:
            - href: bounds/index.ipynb
              text: Overview
            - bounds/tuning.ipynb
            - bounds/presolve.ipynb
            - bounds/nested_bound.ipynb
            - bounds/knapsacks.ipynb
            - bounds/subgradient.ipynb
            - bounds/smooth.ipynb
            - bounds/ascent.ipynb
        - section: cflp.search
          contents:
            - href: search/index.ipynb
              text: Overview
            - search/memory.ipynb
            - search/settings.ipynb
            - search/neighbours.ipynb
            - search/experiments.ipynb
        - section: cflp.solver
          contents:
            - href: solver/index.ipynb
              text: Overview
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
            - solver/frontiers.ipynb
            - solver/next_best.ipynb
            - solver/roll_outs.ipynb
        - section: cflp.calibration
          contents:
            - href: calibration/index.ipynb
              text: Overview
            - calibration/tuning.ipynb
            - calibration/posterior.ipynb
            - calibration/pairs.ipynb
            - calibration/specifications.ipynb
            - calibration/spending.ipynb
            - calibration/sales.ipynb
            - calibration/spatial_effects.ipynb
            - calibration/trips.ipynb
            - calibration/censoring.ipynb
            - calibration/baselines.ipynb
            - calibration/selection.ipynb
            - calibration/matching.ipynb
            - calibration/forecasts.ipynb
            - calibration/estate_scores.ipynb
            - calibration/results.ipynb
            - calibration/estate.ipynb
            - calibration/changes.ipynb
            - calibration/history_fits.ipynb
            - calibration/reuse.ipynb
            - calibration/fitting.ipynb
        - section: cflp.risk
          contents:
            - href: risk/index.ipynb
              text: Overview
            - risk/scenarios.ipynb
            - risk/robust.ipynb
        - section: cflp.rivals
          contents:
            - href: rivals/index.ipynb
              text: Overview
            - rivals/enumeration.ipynb
            - rivals/follower.ipynb
            - rivals/leader.ipynb
            - rivals/duel_results.ipynb
        - section: cflp.appraisal
          contents:
            - href: appraisal/index.ipynb
              text: Overview
            - appraisal/offers.ipynb
            - appraisal/estates.ipynb
            - appraisal/profiles.ipynb
            - appraisal/site_pages.ipynb
            - appraisal/appraisals.ipynb
        - section: cflp.app
          contents:
            - href: app/index.ipynb
              text: Overview
            - app/sketches.ipynb
            - app/valuers.ipynb
            - app/selections.ipynb
            - app/click_map.ipynb
            - app/panels.ipynb
            - app/boards.ipynb
            - app/explorer.ipynb
            - app/serving.ipynb
            - app/flags.ipynb
            - app/inputs.ipynb
            - app/jobs.ipynb
