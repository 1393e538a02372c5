package dev.nexus;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.springframework.util.StringUtils;

/** Finds the public and protected declarations that have no Javadoc. An overriding method inherits its own. */
final class MissingJavadoc {

    private final List<String> found = new ArrayList<>();
    private final Trees trees;

    private MissingJavadoc(Trees trees) {
        this.trees = trees;
    }

    static List<String> in(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
            MissingJavadoc missing = new MissingJavadoc(Trees.instance(task));
            for (CompilationUnitTree unit : task.parse()) {
                unit.getTypeDecls().forEach(type -> missing.visit(new TreePath(new TreePath(unit), type), ""));
            }
            return missing.found;
        }
    }

    private void visit(TreePath path, String owner) {
        if (path.getLeaf() instanceof ClassTree type && isVisible(path, type.getModifiers())) {
            check(path, owner + type.getSimpleName());
            type.getMembers().forEach(member -> visit(new TreePath(path, member), owner + type.getSimpleName() + "."));
        } else if (path.getLeaf() instanceof MethodTree method && isVisible(path, method.getModifiers())) {
            if (!method.getModifiers().toString().contains("@Override")) {
                check(path, owner + method.getName());
            }
        } else if (path.getLeaf() instanceof VariableTree field && isVisible(path, field.getModifiers())) {
            check(path, owner + field.getName());
        }
    }

    private static boolean isVisible(TreePath path, ModifiersTree modifiers) {
        Set<Modifier> flags = modifiers.getFlags();
        Tree.Kind owner = path.getParentPath().getLeaf().getKind();
        return (owner == Tree.Kind.INTERFACE || owner == Tree.Kind.ANNOTATION_TYPE)
                ? !flags.contains(Modifier.PRIVATE)
                : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
    }

    private void check(TreePath path, String name) {
        if (!StringUtils.hasText(trees.getDocComment(path))) {
            found.add(name);
        }
    }
}
