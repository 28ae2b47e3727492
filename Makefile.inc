# Rules for a course's own Makefile:
#
#     TIGCFLAGS = --dialect appel
#     include /usr/share/tigc/Makefile.inc
#
# Then `make queens.annotated`, `make queens.html`, `make check` or `make marks`. It sets no default goal.

TIGC ?= tigc
TIGCFLAGS ?=
# The programs of `check` and `tigc-test`.
TIGC_SOURCES ?= $(filter-out %.renamed.tig,$(wildcard *.tig))

# The command that `grade` scores; {} stands for a program.
TIGC_COMPILER ?=
# The programs that it is scored on. If this folder is missing, it is generated, half of it with faults.
TIGC_SUITE ?= suite
TIGC_SEED ?= 1
TIGC_COUNT ?= 150
TIGC_GENFLAGS ?=
TIGC_GRADEFLAGS ?=

# The suite of rules that `marks` scores it on. If this folder is missing, it is made.
TIGC_RULES ?= rules
TIGC_SUITEFLAGS ?=
# For `marks-class`: a folder for each student, the command that builds one, and where the marks go.
TIGC_CLASS ?= submissions
TIGC_BUILD ?= make
TIGC_MARKS ?= class-marks

tigc_default_goal := $(.DEFAULT_GOAL)

# $(call tigc_dump,ENDING,FORMAT)
define tigc_dump
%.$(1): %.tig
	$$(TIGC) $$(TIGCFLAGS) --emit $(2) -o $$(call tigc_quote,$$@) -- $$(call tigc_quote,$$<)
endef
tigc_quote = '$(subst ','\'',$(1))'
tigc_formats = annotated json tree tokens type derivation constraints ir dot html
$(foreach format,$(tigc_formats),$(eval $(call tigc_dump,$(format),$(format))))
$(eval $(call tigc_dump,tex,latex))
$(eval $(call tigc_dump,renamed.tig,tiger))

tigc_sources = $(foreach source,$(TIGC_SOURCES),$(call tigc_quote,$(source)))
# gen needs the dialect, but takes none of the options that name files.
tigc_dialect = $(subst =, ,$(filter --dialect=% --inference=%,\
  $(subst --dialect ,--dialect=,$(subst --inference ,--inference=,$(strip $(TIGCFLAGS))))))
tigc_gen = $(TIGC) gen $(tigc_dialect) --seed $(TIGC_SEED) --count $(TIGC_COUNT) $(TIGC_GENFLAGS)
tigc_grade = $(if $(TIGC_COMPILER),,$(error set TIGC_COMPILER to the command to grade, such as './mytc {}'))\
  $(TIGC) grade $(TIGCFLAGS) --compiler $(call tigc_quote,$(TIGC_COMPILER)) $(TIGC_GRADEFLAGS)
# A report is still made when tests fail, but not when nothing could be graded.
tigc_report = rm -f $(2); $(tigc_grade) --report $(1) -o $(2) $(3) || test -f $(2)

.PHONY: check tigc-check tigc-test grade grade-gradescope grade-junit marks marks-gradescope marks-junit marks-class

check: tigc-check

tigc-check:
	$(TIGC) $(TIGCFLAGS) --emit none -- $(tigc_sources)

tigc-test:
	$(TIGC) test $(TIGCFLAGS) -- $(tigc_sources)

$(TIGC_SUITE):
	$(tigc_gen) -o $@.part
	$(tigc_gen) --fault any -o $@.part
	mv $@.part $@

grade: | $(TIGC_SUITE)
	$(tigc_grade) $(TIGC_SUITE)

grade-gradescope: | $(TIGC_SUITE)
	$(call tigc_report,gradescope,results.json,$(TIGC_SUITE))

grade-junit: | $(TIGC_SUITE)
	$(call tigc_report,junit,results.xml,$(TIGC_SUITE))

$(TIGC_RULES)/manifest.toml:
	$(TIGC) suite $(TIGCFLAGS) --seed $(TIGC_SEED) $(TIGC_SUITEFLAGS) -o $(TIGC_RULES)

marks: | $(TIGC_RULES)/manifest.toml
	$(tigc_grade) $(TIGC_RULES)

marks-gradescope: | $(TIGC_RULES)/manifest.toml
	$(call tigc_report,gradescope,results.json,$(TIGC_RULES))

marks-junit: | $(TIGC_RULES)/manifest.toml
	$(call tigc_report,junit,results.xml,$(TIGC_RULES))

# The students' own makes must not inherit this one's variables.
marks-class: | $(TIGC_RULES)/manifest.toml
	unset MAKEFLAGS MAKELEVEL; $(tigc_grade) --class $(call tigc_quote,$(TIGC_CLASS)) \
	  --build $(call tigc_quote,$(TIGC_BUILD)) -o $(call tigc_quote,$(TIGC_MARKS)) $(TIGC_RULES)

.DEFAULT_GOAL := $(tigc_default_goal)
