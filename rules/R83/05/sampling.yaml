# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The two methods become Appendices 1 and 2. The thresholds and the statistics were read in this series.
change:
  sample_steps:
    cite: Appendices 1 and 2
    basis: mirror
    source: &revision_3 Summary of a Chinese translation of Regulation No. 83, Revision 3
  known_deviation_statistic: {cite: Appendix 1, basis: mirror, source: *revision_3}
  unknown_deviation_statistic: {cite: Appendix 2, basis: mirror, source: *revision_3}

renumber:
  sample_results: Appendices 1 and 2
  sample_limit: Appendices 1 and 2
  sample_deviation: Appendix 1
  sample_logs: Appendices 1 and 2
  step_decision: Appendices 1 and 2
  sample_decided_at: Appendices 1 and 2
  sample_decision: Appendices 1 and 2
