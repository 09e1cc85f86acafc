# The rules that R adds to a package's Makevars, for a cross compiler. R's headers and import library are in the folder.
%.o: %.c
	$(CC) -std=gnu99 -Wall -Wextra -Werror -isystem include $(PKG_CPPFLAGS) $(PKG_CFLAGS) -c $< -o $@

$(SHLIB): $(OBJECTS)
	$(CC) -shared -static-libgcc -o $@ $(OBJECTS) $(PKG_LIBS) -L. -lR
