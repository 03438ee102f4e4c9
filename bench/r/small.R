rmarkdown::render(
  file.path(Sys.getenv("BENCH_R"), "small.Rmd"),
  output_dir = getwd(), intermediates_dir = getwd(), knit_root_dir = getwd(), quiet = TRUE
)
