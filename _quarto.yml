project:
  type: website
  output-dir: _docs

format:
  html:
    theme: cosmo
    css: site.css
    toc: true
    toc-depth: 2

website:
  title: cflp
  search: true
  page-navigation: true
  navbar:
    background: primary
    search: true
  sidebar:
    style: docked
    collapse-level: 1
    contents:
      - href: index.ipynb
        text: Start here
      - section: Tutorials
        contents:
          - guides/first_plan.ipynb
          - guides/own_city.ipynb
          - guides/what_if.ipynb
          - guides/sales_to_plan.ipynb
      - section: The data
        contents:
          - 05_geography.ipynb
          - 10_columns.ipynb
          - 11_tables.ipynb
          - 12_files.ipynb
          - 13_grids.ipynb
          - 14_places.ipynb
          - 15_rasters.ipynb
          - 16_osm.ipynb
          - 17_values.ipynb
          - 18_data.ipynb
          - 19_travel.ipynb
          - 26_sample.ipynb
          - guides/synthetic_city.ipynb
      - section: The model
        contents:
          - 20_bsim.ipynb
          - 21_huff.ipynb
          - 22_attraction.ipynb
          - 23_sanity.ipynb
          - 24_market.ipynb
          - 30_surfaces.ipynb
          - 32_ippp.ipynb
      - section: The question
        contents:
          - 42_objective.ipynb
          - 44_limits.ipynb
          - 46_books.ipynb
          - 48_plan.ipynb
          - 50_terms.ipynb
          - 52_problem.ipynb
          - 60_moves.ipynb
      - section: The thesis's search
        contents:
          - 62_memory.ipynb
          - 63_initial.ipynb
          - 64_tabu.ipynb
          - 65_mes.ipynb
          - 81_experiments.ipynb
      - section: Proving a plan best
        contents:
          - 70_local.ipynb
          - 56_reduce.ipynb
          - 73_bound.ipynb
          - 74_branch.ipynb
          - 75_halves.ipynb
          - 76_proof.ipynb
          - 78_solver.ipynb
          - 79_frontier.ipynb
      - section: Fitting and uncertainty
        contents:
          - 83_posterior.ipynb
          - 84_calibration.ipynb
          - 85_scenarios.ipynb
          - 86_robust.ipynb
      - section: Showing and sharing
        contents:
          - 88_charts.ipynb
          - 90_plots.ipynb
          - 92_maps.ipynb
          - 93_report.ipynb
          - 94_handover.ipynb
          - 95_storage.ipynb
          - 96_explorer.ipynb
          - 98_cli.ipynb
      - section: Under the bonnet
        contents:
          - 00_errors.ipynb
          - 01_text.ipynb
          - 02_progress.ipynb
          - 40_kernels.ipynb
          - 80_parallel.ipynb
          - 87_style.ipynb
          - 91_leaflet.ipynb
      - section: Results
        contents:
          - guides/vilnius_study.ipynb
          - guides/performance.ipynb
      - section: Reference
        contents:
          - guides/assumptions.ipynb
          - guides/formats.ipynb
          - 99_interface.ipynb
