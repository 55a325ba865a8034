# GNU's name for it is prefix. On the command line, that wins over a PREFIX in the environment.
prefix  := /usr/local
ifeq ($(origin prefix),command line)
PREFIX  := $(prefix)
endif
PREFIX  ?= $(prefix)
ARCHIVE := $(BUILD)/vfdsim-$(VERSION).tar.gz

.PHONY: install uninstall dist
install uninstall: export PREFIX := $(PREFIX)
install uninstall: export DESTDIR := $(DESTDIR)

install: all ## install vfdsim, libvfd, the Verilog and the vectors (PREFIX or prefix, DESTDIR)
	$(Q)VERSION=$(VERSION) SONAME=$(SONAME) scripts/install.sh install

uninstall: ## remove what make install put there
	$(Q)VERSION=$(VERSION) SONAME=$(SONAME) scripts/install.sh uninstall

dist: ## make a source archive
	$(Q)[[ ! -e .git ]] || scripts/setup.sh dist
	$(Q)scripts/dist.sh $(ARCHIVE)
