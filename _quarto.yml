project:
  type: website
  output-dir: _docs

website:
  title: cflp
  search: true

format:
  html:
    theme: cosmo
    toc: true
