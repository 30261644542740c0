/**
 * The plug-in with which releng/benchmark-sirius times a workbench. It uses only what release 1 has too, and is
 * compiled against the product, which has no nullness annotations.
 */
package org.respan.timer;
