# What an agency's flags say against a value. A record has them in its column 'caution', as these words.

cautions <- c(
  suspect = "suspect|doubtful|dubious|erroneous",
  `total of several days` = "accum",
  historic = "\\bhistoric(al)?( peak| flood)?$",
  `less than` = "<|less.?than",
  `greater than` = ">|greater.?than",
  `dam failure` = "dam.?failure",
  opportunistic = "opportunistic",
  regulated = "^regulat(ed|ion)$|urbani[sz]"
)

# For each flag the cautions whose patterns it matches, joined by commas. The default knows flags in plain words.
cautions_of <- function(flags, patterns = paste0("(?i)", cautions), words = or_else(names(patterns), names(cautions))) {
  by_value(flags, function(distinct) {
    found <- character(length(distinct))
    for (i in seq_along(patterns)) {
      hit <- grepl(patterns[i], distinct, perl = TRUE)
      found[hit] <- paste0(found[hit], ifelse(nzchar(found[hit]), ", ", ""), words[i])
    }
    found
  })
}

# USGS's peak codes; the rest are remarks.
peak_cautions <- function(codes) {
  cautions_of(codes, c(historic = "7", `less than` = "4", `greater than` = "8", `dam failure` = "3",
                       opportunistic = "O", regulated = "[6C]"))
}

has_caution <- function(parts) {
  if (is.null(parts[["caution"]])) return(FALSE)
  !is.na(parts$caution) & nzchar(parts$caution) & is.finite(parts$value)
}

# Such as "2 historic (1884, 1913); 1 suspect (1950)".
cautions_text <- function(caution, when) {
  words <- strsplit(caution, ", ", fixed = TRUE)
  groups <- split(rep(when, lengths(words)), factor(unlist(words), unique(unlist(words))))
  paste0(lengths(groups), " ", names(groups), " (", vapply(groups, some, "", 3L), ")", collapse = "; ")
}

# The text of a warning, or NULL. 'subject' names the values, and the cautions that were 'applied' need none.
cautions_warning <- function(parts, subject = "values", applied = NULL) {
  rows <- which(has_caution(parts))
  if (length(applied) > 0L) rows <- rows[!grepl(paste(applied, collapse = "|"), parts$caution[rows])]
  if (length(rows) == 0L) return(NULL)
  when <- or_else(parts$year[rows], if (is.null(parts$date)) paste("row", rows) else format(.Date(parts$date[rows])))
  is_history <- any(grepl("historic", parts$caution[rows]))
  paste0("The source flags some ", subject, ", which are used as they stand: ",
         cautions_text(parts$caution[rows], when), ". See the column 'caution'; subset(x, caution == \"\") leaves ",
         "them out.", if (is_history) " Historic floods count rightly in bulletin17c(), and with method \"mle\".")
}
