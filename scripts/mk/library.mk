# libvfd, for other programs. Its objects are position-independent, so that a plug-in can link them.
# vfdsim itself links the plain ones.

# Raise this in any release that changes a public struct or removes a function.
SONAME := libvfd.so.2

$(eval $(call variant,pic,$$(CC),$$(CFLAGS) -fPIC -fno-semantic-interposition))

$(BUILD)/libvfd.a: $(call objects,pic,$(LIB_SOURCES))
	$(Q)rm -f $@ && $(AR) qcs $@ $^

$(BUILD)/$(SONAME): $(call objects,pic,$(LIB_SOURCES))
	$(Q)$(CC) $(LDFLAGS) -shared -Wl,-soname,$(SONAME) $^ -o $@

$(BUILD)/libvfd.so: $(BUILD)/$(SONAME)
	$(Q)ln -sf $(SONAME) $@
