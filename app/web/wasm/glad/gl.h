// Takes the place of OpenGL's loader: each function is imported from webgl.ts.

#pragma once

#define GL_GLEXT_PROTOTYPES
#include <GL/glcorearb.h>

#define GL_TEXTURE_MAX_ANISOTROPY_EXT GL_TEXTURE_MAX_ANISOTROPY
